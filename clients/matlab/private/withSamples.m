function step = withSamples(step, values)
% Adds values, real or complex, to a step of "samples". They have a column for each channel, and so may step.sigma.
if isfield(step, 'sigma') && isnumeric(step.sigma) && numel(step.sigma) > 1 && isequal(size(step.sigma), size(values))
  step.sigma = channelsOf(step.sigma);
end
step.values = channelsOf(real(values));
if ~isreal(values)
  step.imag = channelsOf(imag(values));
end
end

function channels = channelsOf(values)
channels = cellfun(@asList, num2cell(values, 1), 'UniformOutput', false);
end
