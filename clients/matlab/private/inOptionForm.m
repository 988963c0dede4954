function value = inOptionForm(name, value)
% The value of a stage or an option, at any depth, in the form that it takes in a pipeline.
if isstring(value) && isscalar(value)
  value = char(value);
end
isArray = (isnumeric(value) || islogical(value)) && ~isempty(value);
% MATLAB does not tell one thing from a list of one.
if any(strcmp(name, {'refine', 'plugins', 'boundary', 'holes', 'models', 'sets', 'assume', 'times'})) && ...
   (ischar(value) || (isscalar(value) && ~iscell(value)))
  value = {value};
end
if isstruct(value) && ~isscalar(value)
  value = num2cell(value);
end

if iscell(value)
  entry = regexprep(name, {'^models$', '^sets$', '^(?!data$|forward$).+$'}, {'forward', 'data', ''});
  value = cellfun(@(inner) inOptionForm(entry, inner), value, 'UniformOutput', false);
elseif isArray && strcmp(name, 'data')
  value = inOptionForm(name, struct('values', value));
elseif isArray && strcmp(name, 'forward')
  value = matrixOptions(struct('use', 'matrix'), value);
elseif isArray && liesOnGrid(name)
  value = lastAxisFastest(value);
elseif isstruct(value)
  for field = fieldnames(value)'
    % The names of constants and quantities are the user's.
    if ~any(strcmp(name, {'constants', 'quantities', 'axes', 'free'}))
      value.(field{1}) = inOptionForm(field{1}, value.(field{1}));
    end
  end
  if strcmp(name, 'data')
    value = dataStep(value);
  elseif isfield(value, 'use') && strcmp(value.use, 'matrix') && isfield(value, 'values') && isnumeric(value.values)
    value = matrixOptions(rmfield(value, 'values'), value.values);
  end
end
end

function step = dataStep(step)
% An array of samples has the shape of its grid, and then a dimension for any channels or traces.
if ~isfield(step, 'use')
  step.use = 'samples';
  if isfield(step, 'path')
    step.use = 'file';
  end
end
if ~strcmp(step.use, 'samples') || ~isfield(step, 'values') || ~(isnumeric(step.values) || islogical(step.values))
  return
end
given = size(step.values);
if isvector(step.values)
  grid = numel(step.values);
elseif isfield(step, 'axes')
  grid = structfun(@numel, step.axes)';
  % Scattered points have one coordinate on each axis.
  if ~isequal(grid, given(1:min(end, numel(grid)))) && all(grid == given(1))
    grid = given(1);
  end
elseif isfield(step, 'shape')
  grid = step.shape(:)';
else
  grid = given(1:end - (isfield(step, 'each') && isequal(step.each, true)));
  step.shape = grid;
end
if isfield(step, 'shape')
  step.shape = asList(step.shape);
end
if ~isvector(step.values) && (numel(given) > numel(grid) + 1 || ~isequal(given(1:min(end, numel(grid))), grid))
  refuse('shape-mismatch', ['data.values: this is of size %s, and its grid of size %s. Give its dimensions in the ', ...
                            'order of the axes, as NDGRID does.'], mat2str(given), mat2str(grid));
end
inColumns = @(values) reshape(permute(reshape(double(full(values)), [grid, numel(values)/prod(grid)]), ...
                                      [numel(grid):-1:1, numel(grid) + 1]), prod(grid), []);
values = inColumns(step.values);
if isfield(step, 'imag') && isnumeric(step.imag) && isequal(size(step.imag), given) && isreal(values)
  values = complex(values, inColumns(step.imag));
end
if isfield(step, 'sigma') && isnumeric(step.sigma) && isequal(size(step.sigma), given)
  step.sigma = inColumns(step.sigma);
end
step = withSamples(step, values);
end
