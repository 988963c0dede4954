function [x, info] = wellposed(problem, varargin)
%WELLPOSED Recover a hidden cause from noisy measurements of its effect.
%   [X, INFO] = WELLPOSED(A, B) recovers X from noisy B = A*X. A is dense or
%   sparse, real or complex. B has a value for each row of A, as a vector or as
%   a picture, and NaN marks a missing one. If B has as many rows as A and
%   several columns, each column is solved by itself.
%
%   [X, INFO] = WELLPOSED(A, B, NAME, VALUE, ...) takes these options:
%     sigma       The standard deviation of the noise: a number, or one for
%                 each sample. By default it is estimated.
%     min, max    Bounds on X.
%     shape       The size of X, if it is a picture or a volume. A acts on X(:).
%     method      Such as 'tikhonov', 'truncation', 'cgls', 'total-variation'
%                 or 'l1'. The default gives an error band.
%     rule        How the method's parameter is chosen: 'discrepancy', 'gcv',
%                 'l-curve', or such as struct('use', 'discrepancy', 'tau', 2).
%     parameter   The method's parameter itself, in place of a rule.
%     report      The name of an HTML file to write the report to.
%   So are likelihood, covariance, truth, complex, free, factorization, refine,
%   quantities, peaks and plugins. Any other is the method's, as is derivative.
%
%   [X, INFO] = WELLPOSED(FILE) runs a pipeline file, and WELLPOSED(S) the same
%   as a struct, in which arrays may stand for lists. Further NAME, VALUE pairs
%   replace a stage, such as 'data', or one option, such as 'forward.alpha'.
%   [] removes it. X(i, j) lies at the i-th node of the first of INFO.axes and
%   the j-th of the second, as in NDGRID. Channels run along a last dimension.
%
%   INFO has the fields
%     status               'ok', or the code of the warning that says why not
%     lower, upper         The 95 % band in the shape of X, or []
%     axes, channels       The coordinates of X, and the names of its channels
%     elements             On a mesh, a row of node numbers for each element
%     derived              Fields that follow from X, each with values and axes
%     parameter, sigma, residualNorm, relativeError
%     constants, quantities, peaks    Figures with value, lower and upper
%     warnings             Each with a code and a message
%     traces               The figures of each column, if there are several
%     data, fit, residual  Each with values and axes, and thinned if large
%     details              The findings of each stage
%
%   Warnings and errors have Wellposed's codes as their identifiers, as in
%   'wellposed:shape_mismatch'.
%
%   It needs Node.js 20.19 or later, and Wellposed's command: the one in the
%   environment variable WELLPOSED_COMMAND, or else that of the clone that this
%   file is in, or else "wellposed" on the PATH.
%
%   Example:
%     t = linspace(0, 1, 100)';
%     A = exp(-(t - t').^2/0.005);
%     b = A*(abs(t - 0.5) < 0.2) + 0.01*randn(100, 1);
%     [x, info] = wellposed(A, b, 'min', 0);
%     plot(t, [x, info.lower, info.upper])

if nargin == 0
  refuse('usage', 'Give a matrix and data, or a pipeline. See "help wellposed".');
end
if isstring(problem)
  problem = char(problem);
end
isPipeline = ischar(problem) || isstruct(problem);
if isPipeline
  [options, report] = namedValues(varargin);
  request = pipelineRequest(problem, options);
elseif nargin < 2
  refuse('usage', 'Give the data too, as in wellposed(A, b).');
else
  [options, report] = namedValues(varargin(2:end));
  request = matrixRequest(problem, varargin{1}, options);
end

[text, arrays] = encodeValue(request);
[text, arrays] = askCommand('run', text, arrays);
[x, info] = unpackResult(text, arrays, ~isPipeline);
for k = 1:numel(info.warnings)
  warning(identifier(info.warnings(k).code), '%s', info.warnings(k).message);
end
if ~isempty(report)
  writeReport(report, text, arrays);
end
end

function [options, report] = namedValues(given)
% The pairs as rows of a cell array, without that of the report's file.
if mod(numel(given), 2) == 1 || ~all(cellfun(@(name) ischar(name) || isstring(name), given(1:2:end)))
  refuse('usage', 'Options come as a name and a value, as in wellposed(A, b, ''min'', 0).');
end
options = reshape(given, 2, [])';
for k = 1:numel(options)
  if isstring(options{k}) && isscalar(options{k})
    options{k} = char(options{k});
  end
end
isFile = strcmp(options(:, 1), 'report') & cellfun(@ischar, options(:, 2));
report = '';
if any(isFile)
  report = options{find(isFile, 1, 'last'), 2};
end
options = options(~isFile, :);
end

function writeReport(path, result, arrays)
% A report that cannot be written must not cost the answer.
try
  page = jsondecode(askCommand('report', ['{"result":', result, '}'], {arrays}));
  writeBytes(path, {toUtf8(page)});
catch failure
  warning(identifier('output-failed'), 'The report was not written. %s', failure.message);
end
end
