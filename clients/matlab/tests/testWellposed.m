function testWellposed()
% The tests of the client, for Octave: "npm run test:clients -- matlab". Each call starts the command, so each checks much.
here = fileparts(mfilename('fullpath'));
addpath(fileparts(here));
root = fileparts(fileparts(fileparts(here)));
folder = [tempname, ' it''s é'];
mkdir(fullfile(folder, 'examples'));
copyfile(fullfile(root, 'examples', 'quick-start'), fullfile(folder, 'examples', 'quick-start'));
cd(folder);
setenv('TMPDIR', folder);
randn('state', 1);
% These tests solve for random data, and on a coarse mesh.
warning('off', 'wellposed:noise_amplified');
warning('off', 'wellposed:mesh_error');

tests = {@complexColumns, @sparsePicture, @oneColumn, @grid, @mesh, @codes, @noCommand, @() manual(root), @noLitter};
failed = 0;
for k = 1:numel(tests)
  try
    tests{k}();
  catch failure
    failed = failed + 1;
    fprintf('%s: %s\n', func2str(tests{k}), failure.message);
    arrayfun(@(frame) fprintf('  %s:%d\n', frame.name, frame.line), failure.stack);
  end
end
cd(here);
confirm_recursive_rmdir(false);
rmdir(folder, 's');
fprintf('%d passed, %d failed\n', numel(tests) - failed, failed);
exit(failed > 0);
end

function x = tikhonov(A, b)
x = (A'*A + 0.09*eye(size(A, 2)))\(A'*b);
end

function failure = refusal(code, varargin)
failure = struct('identifier', 'nothing');
try
  wellposed(varargin{:});
catch failure
end
assert(failure.identifier, ['wellposed:', code]);
end

function complexColumns()
A = complex(randn(9, 6), randn(9, 6));
B = complex(randn(9, 3), randn(9, 3));
[X, info] = wellposed(A, B, 'method', 'tikhonov', 'parameter', 0.3, 'sigma', [0.1, 0.2, 0.3], 'max', Inf);
assert(X, tikhonov(A, B), 1e-12);
assert(cellfun(@(trace) trace.noise.sigma, info.traces), [0.1; 0.2; 0.3], 1e-12);
end

function sparsePicture()
A = sparse(complex(randn(6), randn(6)).*(randn(6) > -0.5));
b = randn(2, 3);
[x, info] = wellposed(A, b, 'method', struct('use', 'tikhonov'), 'parameter', 0.3, 'shape', [3, 2]);
assert(x, reshape(tikhonov(A, b(:)), 3, 2), 1e-12);
assert(info.data.values, complex(b));
assert(structfun(@numel, info.axes), [3; 2]);
end

function oneColumn()
lastwarn('');
evalc('x = wellposed(single([1; 2; 3; 4]), [2, 4, NaN, 8], ''method'', ''tikhonov'', ''parameter'', 1e-9);');
assert(x, 2, 1e-12);
[~, id] = lastwarn();
assert(id, 'wellposed:missing_samples');
end

function grid()
p.data.axes = struct('x', linspace(0, 1, 9), 'y', linspace(0, 1, 13));
[x, y] = ndgrid(p.data.axes.x, p.data.axes.y);
initial = cat(3, sin(pi*x).*sin(2*pi*y), sin(2*pi*x).*sin(pi*y));
p.data.values = exp(-0.05*pi^2)*initial;
p.data.each = true;
p.forward = struct('use', 'fractional-backward', 'alpha', 1, 'T', 5);
p.regularizer = 'tikhonov';
p.refine = struct('use', 'clamp', 'max', 0);
[answer, info] = wellposed(p, 'forward.T', 0.01, 'rule', struct('use', 'fixed', 'value', 1e-4), 'refine', []);
assert(answer, initial, 1e-5);
assert(info.axes.y, p.data.axes.y', 1e-15);
end

function mesh()
p.data = struct('use', 'synthetic', 'truth', 'x');
p.forward = struct('use', 'helmholtz', 'source', 'unknown', 'sensors', [0.2, 0.3; 0.5, 0.5; 1.5, 0.7]);
p.forward.region = struct('polygon', [0, 0; 2, 0; 2, 1; 0, 1], 'size', 0.3);
p.forward.boundary = struct('value', 0);
p.regularizer = 'tikhonov';
p.rule = struct('use', 'fixed', 'value', 1e-3);
[x, info] = wellposed(p);
assert(size(x), size(info.axes.x));
assert(sum(polyarea(info.axes.x(info.elements), info.axes.y(info.elements), 2)), 2, 1e-12);
assert(info.relativeError > 0);
end

function codes()
failure = refusal('unknown_option', eye(2), [1, 2], 'minn', 0);
assert(~isempty(strfind(failure.message, '"min"')));
failure = refusal('unreadable_file', '100% é.yaml');
assert(~isempty(strfind(failure.message, '100% é.yaml')));
refusal('unknown_option', eye(2), [1, 2], 'regularizer', 'tikhonov');
refusal('shape_mismatch', eye(2), [1, 2, 3]);
refusal('shape_mismatch', eye(2), [1, 2], 'sigma', [1, 2, 3]);
refusal('shape_mismatch', struct('data', struct('values', ones(3, 2), 'axes', struct('x', 1:2, 'y', 1:3))));
refusal('invalid_input', @sin, [1, 2]);
refusal('not_serializable', struct('forward', struct('kernel', @sin)));
refusal('usage', eye(2), [1, 2], 'min');
refusal('usage', eye(2));
end

function noCommand()
restorer = onCleanup(@() setenv('WELLPOSED_COMMAND', ''));
setenv('WELLPOSED_COMMAND', './absent');
failure = refusal('no_command', eye(2), [1, 2]);
assert(~isempty(regexp(failure.message, 'Node.js 20.19.*absent', 'once')));
setenv('WELLPOSED_COMMAND', 'sh -c ''printf "Content-Length: 2\r\n\r\n{}"; exit 3''');
refusal('command_died', eye(2), [1, 2]);
end

function manual(root)
[~, wall] = wellposed(fullfile(root, 'examples', 'measurements', 'heat-flux.yaml'), 'forward.points', 41, 'regularizer', 'tikhonov');
assert(wall.derived.faceTemperature.values(end), 2e4*12*sqrt(pi)/(0.01*7900*480), -0.05);
blocks = regexp(fileread(fullfile(root, 'docs', 'matlab.md')), '```matlab\n(.*?)```', 'tokens');
evalc(blocks{1}{1});
assert(min(x) >= 0 && norm(x - (abs(t - 0.5) < 0.2)) < 1 && all(info.lower <= info.upper));
assert(~isempty(strfind(fileread('report.html'), '<svg')));
evalc(blocks{2}{1});
assert(info.quantities.total.value, 2, 0.05);
assert(numel(info.peaks), 2);
assert(~isempty(strfind(help('wellposed'), 'sigma')));
end

function noLitter()
assert(isempty([dir('*.request'); dir('*.response')]));
end
