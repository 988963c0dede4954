function [x, info] = unpackResult(text, bytes, isReversed)
% A result's JSON and the bytes of its arrays, as the outputs of WELLPOSED. ISREVERSED says that shapes were sent reversed.
numbers = zeros(0, 1);
if ~isempty(bytes)
  numbers = typecast(bytes(:), 'double');
end
result = revive(jsondecode(strrep(text, '{"$array":', '{"arrayAt__":')), numbers, isReversed);
solution = result.solution;
x = solution.values;
info.status = result.status;
info.lower = fieldOr(solution, 'lower', []);
info.upper = fieldOr(solution, 'upper', []);
info.axes = solution.axes;
info.channels = fieldOr(solution, 'channels', {});
info.elements = fieldOr(solution, 'elements', []);
info.derived = fieldOr(result, 'derived', struct());
info.parameter = result.parameter.value;
info.sigma = result.noise.sigma;
info.residualNorm = result.residualNorm;
info.relativeError = fieldOr(fieldOr(result, 'accuracy', struct()), 'relativeError', []);
info.constants = fieldOr(result, 'constants', struct());
info.quantities = fieldOr(result, 'quantities', struct());
info.peaks = fieldOr(result, 'peaks', struct('position', {}, 'area', {}));
if isReversed
  for k = 1:numel(info.peaks)
    info.peaks(k).position = flipud(info.peaks(k).position);
  end
end
info.warnings = fieldOr(result, 'warnings', struct('code', {}, 'message', {}));
info.traces = fieldOr(result, 'traces', {});
if isstruct(info.traces)
  info.traces = num2cell(info.traces);
end
info.data = result.diagnostics.data;
info.fit = result.diagnostics.fit;
info.residual = result.diagnostics.residual;
info.details = result.details;
end

function value = fieldOr(record, name, value)
if isfield(record, name) && ~isempty(record.(name))
  value = record.(name);
end
end

function value = revive(value, numbers, isReversed)
if iscell(value)
  value = cellfun(@(inner) revive(inner, numbers, isReversed), value, 'UniformOutput', false);
elseif isstruct(value) && ~isscalar(value)
  % JSONDECODE joins like objects, which may come to arrays or to unlike fields.
  value = revive(num2cell(value), numbers, isReversed);
  if all(cellfun(@(inner) isstruct(inner) && isstruct(value{1}) && isequal(fieldnames(inner), fieldnames(value{1})), value))
    value = reshape([value{:}], size(value));
  end
elseif isstruct(value) && isfield(value, 'arrayAt__')
  value = numbers(value.arrayAt__.offset/8 + (1:value.arrayAt__.shape)');
elseif isstruct(value)
  for field = fieldnames(value)'
    if ~strcmp(field{1}, 'pipeline')
      value.(field{1}) = revive(value.(field{1}), numbers, isReversed);
    end
  end
  if all(isfield(value, {'axes', 'shape', 'values'}))
    value = shaped(value, isReversed);
  end
end
end

function field = shaped(field, isReversed)
% Each array gets the shape of its grid, and then a dimension for any channels.
shape = fliplr(field.shape(:)');
count = numel(shape) - isfield(field, 'channels');
order = [count:-1:1, count + 1];
if isReversed
  order = 1:count + 1;
  field.axes = orderfields(field.axes, flipud(fieldnames(field.axes)));
end
parts = {'values', 'imag'; 'lower', 'imagLower'; 'upper', 'imagUpper'};
for k = find(isfield(field, parts(:, 1)'))
  arranged = @(name) permute(reshape(field.(name), [shape, 1]), order);
  values = arranged(parts{k, 1});
  if isfield(field, parts{k, 2})
    values = complex(values, arranged(parts{k, 2}));
    field = rmfield(field, parts{k, 2});
  end
  field.(parts{k, 1}) = values;
end
if isfield(field, 'elements')
  field.elements = reshape(field.elements.nodes, field.elements.corners, [])' + 1;
end
field = rmfield(field, 'shape');
end
