function step = matrixOptions(step, A)
% Adds a dense or sparse, real or complex matrix to a step of the model "matrix".
if issparse(A)
  [rows, columns, values] = find(A);
  entries.shape = size(A);
  entries.rows = asList(rows - 1);
  entries.columns = asList(columns - 1);
  entries.values = asList(real(double(values)));
  if ~isreal(A)
    entries.imag = asList(imag(values));
  end
  step.sparse = entries;
else
  step.values = rowsOf(real(double(A)));
  if ~isreal(A)
    step.imag = rowsOf(imag(A));
  end
end
end

function rows = rowsOf(A)
% A matrix of one row or column would be sent as a plain list.
rows = A;
if isvector(A)
  rows = cellfun(@asList, num2cell(A, 2), 'UniformOutput', false);
end
end
