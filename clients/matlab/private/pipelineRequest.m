function request = pipelineRequest(pipeline, options)
% The request for a pipeline file or a struct, with some of its values replaced.
if ischar(pipeline)
  % The command's working directory is MATLAB's.
  request.path = pipeline;
elseif isscalar(pipeline)
  request.pipeline = inOptionForm('', pipeline);
  request.folder = pwd;
else
  refuse('invalid-input', ['The pipeline is an array of %d structs. STRUCT makes one from a cell array: ', ...
                           'write {{a, b}} for the list {a, b}.'], numel(pipeline));
end
for k = 1:size(options, 1)
  options{k, 2} = inOptionForm(regexprep(options{k, 1}, '.*\.', ''), options{k, 2});
end
request.set = struct('namedValues__', {options});
end
