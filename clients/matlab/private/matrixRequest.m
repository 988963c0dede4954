function request = matrixRequest(A, b, options)
% The request for b = A*x. Wellposed's last axis runs fastest and MATLAB's first, so every shape is sent reversed.
if ~(isnumeric(A) || islogical(A))
  refuse('invalid-input', 'A is a %s. Give a dense or sparse matrix, or a pipeline as a file or a struct.', class(A));
elseif ~ismatrix(A) || isempty(A)
  refuse('shape-mismatch', 'A is %s. Give a matrix.', sizeText(A));
elseif ~(isnumeric(b) || islogical(b))
  refuse('invalid-input', 'b is a %s. Give the data as an array, as in wellposed(A, b).', class(b));
end
[rows, columns] = size(A);
inColumns = ismatrix(b) && size(b, 1) == rows && size(b, 2) > 1;
if numel(b) ~= rows && ~inColumns
  refuse('shape-mismatch', 'b is %s, and A is %s. Give one value for each row of A.', sizeText(b), sizeText(A));
end

data.use = 'samples';
forward = matrixOptions(struct('use', 'matrix'), A);
if inColumns
  data.each = true;
elseif ~isvector(b)
  data.shape = fliplr(size(b));
  if numel(b) == columns
    forward.shape = data.shape;
  end
end
pipeline = struct();
method.use = 'auto';
for k = 1:size(options, 1)
  [name, value] = options{k, :};
  if isempty(value) || (strcmp(name, 'min') && isequal(value, -Inf)) || (strcmp(name, 'max') && isequal(value, Inf))
    continue
  end
  switch name
    case 'sigma'
      data.sigma = sigmaFor(value, b, rows);
    case {'likelihood', 'covariance'}
      data.(name) = value;
    case 'truth'
      data.truth = inOwnOrder(value);
    case 'shape'
      if ~isnumeric(value) || prod(value) ~= columns
        refuse('shape-mismatch', 'shape: A has %d columns. Give a size with as many entries.', columns);
      end
      % [n, 1] is the size of a vector.
      lengths = value(1:max([1, find(value(:)' > 1, 1, 'last')]));
      forward.shape = fliplr(lengths(:)');
    case {'complex', 'free', 'factorization'}
      forward.(name) = value;
    case {'rule', 'parameter'}
      if isfield(pipeline, 'rule')
        refuse('invalid-option', 'parameter: this leaves a rule nothing to choose. Give one of them.');
      elseif strcmp(name, 'parameter')
        value = struct('use', 'fixed', 'value', {value});
      end
      pipeline.rule = value;
    case {'refine', 'quantities', 'peaks', 'plugins', 'report'}
      pipeline.(name) = inOptionForm(name, value);
    case 'regularizer'
      refuse('unknown-option', 'regularizer: with a matrix, give this as "method".');
    case 'method'
      if ~isstruct(value)
        value = struct('use', {value});
      end
      for field = fieldnames(value)'
        method.(field{1}) = inOwnOrder(value.(field{1}), field{1});
      end
    otherwise
      if ~isvarname(name)
        refuse('unknown-option', 'There is no option "%s". See "help wellposed".', name);
      end
      method.(name) = inOwnOrder(value, name);
  end
end
pipeline.data = withSamples(data, reshape(double(full(b)), rows, []));
pipeline.forward = forward;
pipeline.regularizer = method;
request = struct('pipeline', pipeline, 'folder', pwd);
end

function text = sizeText(array)
text = regexprep(sprintf('%d-by-', size(array)), '-by-$', '');
end

function value = inOwnOrder(value, name)
% An array of the unknown's shape, in the order in which A takes it.
if (isnumeric(value) || islogical(value)) && (nargin < 2 || liesOnGrid(name))
  value = value(:);
end
end

function sigma = sigmaFor(sigma, b, rows)
if ~isnumeric(sigma) || isscalar(sigma)
  return
elseif isequal(size(sigma), size(b))
  sigma = reshape(sigma, rows, []);
elseif isvector(sigma) && numel(sigma) == rows
  sigma = repmat(sigma(:), 1, numel(b)/rows);
elseif isequal(size(sigma), [1, numel(b)/rows])
  sigma = repmat(sigma, rows, 1);
else
  refuse('shape-mismatch', 'sigma is %s, and b is %s. Give a number, or one for each sample.', ...
         sizeText(sigma), sizeText(b));
end
end
