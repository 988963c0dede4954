import type { ComponentChildren } from 'preact';

interface TabsProps<Name> {
  readonly names: readonly Name[];
  readonly current: Name;
  readonly aside: ComponentChildren;
  readonly children: ComponentChildren;
  onPick(name: Name): void;
}

export function Tabs<Name extends string>({ names, current, aside, children, onPick }: TabsProps<Name>) {
  function move({ key }: KeyboardEvent) {
    const at = names.indexOf(current);
    const to = { ArrowLeft: at - 1, ArrowRight: (at + 1) % names.length, Home: 0, End: -1 }[key];
    const next = to === undefined ? undefined : names.at(to);
    if (!next) return;
    onPick(next);
    document.getElementById(`tab-${next}`)?.focus();
  }
  return (
    <>
      <div class="tabs">
        <div role="tablist" onKeyDown={move}>
          {names.map((name) => (
            <button
              key={name}
              id={`tab-${name}`}
              type="button"
              role="tab"
              aria-selected={name === current}
              tabIndex={name === current ? 0 : -1}
              onClick={() => onPick(name)}
            >
              {name}
            </button>
          ))}
        </div>
        {aside}
      </div>
      <div role="tabpanel" aria-labelledby={`tab-${current}`}>
        {children}
      </div>
    </>
  );
}
