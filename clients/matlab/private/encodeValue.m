function [text, arrays] = encodeValue(value)
% A value as JSON, and the arrays of doubles that it points to. JSONENCODE would round numbers.
%
% A cell array or an array of structs is a list, a vector is a list of numbers, and a matrix a list of rows. An empty
% field is left out. A struct with the one field namedValues__ holds rows of names and values, among which [] is null.
[text, arrays] = encode(value, {}, '');
end

function [text, arrays] = encode(value, arrays, place)
if isstring(value)
  if isscalar(value)
    value = char(value);
  else
    value = cellstr(value);
  end
end
if ischar(value)
  text = jsonencode(value);
elseif isstruct(value) && isscalar(value)
  if isfield(value, 'namedValues__')
    pairs = value.namedValues__;
  else
    pairs = [fieldnames(value), struct2cell(value)];
    pairs = pairs(~cellfun(@(inner) isnumeric(inner) && isempty(inner), pairs(:, 2)), :);
  end
  parts = cell(1, size(pairs, 1));
  for k = 1:numel(parts)
    [inner, arrays] = encode(pairs{k, 2}, arrays, regexprep([place, '.', pairs{k, 1}], '^\.(pipeline$|set$)?', ''));
    parts{k} = [jsonencode(pairs{k, 1}), ':', inner];
  end
  text = ['{', strjoin(parts, ','), '}'];
elseif isstruct(value) || iscell(value)
  if isstruct(value)
    value = num2cell(value);
  end
  parts = cell(1, numel(value));
  for k = 1:numel(parts)
    [parts{k}, arrays] = encode(value{k}, arrays, sprintf('%s[%d]', place, k - 1));
  end
  text = ['[', strjoin(parts, ','), ']'];
elseif ~isnumeric(value) && ~islogical(value)
  refuse('not-serializable', '%s: a %s cannot be sent to the command. Give a formula as text, or an array.', ...
         place, class(value));
elseif isempty(value)
  text = 'null';
elseif ~isreal(value)
  refuse('invalid-option', '%s: this cannot be complex. Give its parts separately.', place);
elseif isscalar(value) && islogical(value)
  text = jsonencode(full(value));
elseif isscalar(value) && isfinite(value)
  text = sprintf('%.17g', double(full(value)));
else
  shape = size(value);
  if isscalar(value)
    shape = [];
  elseif isvector(value)
    shape = numel(value);
  end
  lengths = sprintf('%d,', shape);
  text = sprintf('{"$array":{"type":"float64","shape":[%s],"offset":%d}}', ...
                 lengths(1:end - 1), 8*sum(cellfun(@numel, arrays)));
  arrays{end + 1} = lastAxisFastest(value);
end
end
