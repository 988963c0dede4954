function [result, bytes] = askCommand(method, parameters, arrays)
% Has "wellposed serve" answer one request, through files. The parameters and the result are JSON, which points into
% the arrays and the bytes.
input = [tempname, '.request'];
output = [tempname, '.response'];
remover = onCleanup(@() removeFiles({input, output}));
writeBytes(input, [framed(1, 'initialize', '{"arrays":"binary"}', {}), framed(2, method, parameters, arrays)]);
[status, said] = system(commandLine(input, output));
said = strtrim(said);
bodies = readBodies(output);
if status == 130
  refuse('interrupted', 'The run was cancelled.');
elseif isempty(bodies)
  refuse('no-command', ['Wellposed''s command could not be started. Install Node.js 20.19 or later from ', ...
                        'https://nodejs.org, and run "npm start" in a clone of Wellposed, or put its command on ', ...
                        'the PATH. Or name it, as in setenv(''WELLPOSED_COMMAND'', ''node /path/to/dist/bin.js''). ', ...
                        'The shell said: %s'], said);
elseif numel(bodies) < 2
  refuse('command-died', 'Wellposed''s command ended with the status %d. It may have run out of memory. %s', status, said);
elseif ~isempty(said)
  fprintf(2, '%s\n', said);
end

body = bodies{2};
textLength = min([find(body == 0, 1) - 1, numel(body)]);
bytes = body(8*floor(textLength/8) + 9:end);
if isOctave()
  text = char(body(1:textLength));
else
  text = native2unicode(body(1:textLength), 'UTF-8');
end
opening = '{"jsonrpc":"2.0","id":2,"result":';
if ~strncmp(text, opening, numel(opening))
  response = jsondecode(text);
  refuse(response.error.data.code, '%s', response.error.data.message);
end
result = text(numel(opening) + 1:end - 1);
end

function pieces = framed(id, method, parameters, arrays)
text = toUtf8([sprintf('{"jsonrpc":"2.0","id":%d,"method":"%s","params":', id, method), parameters, '}']);
text = [text, zeros(1, 8 - mod(numel(text), 8), 'uint8')];
sizes = cellfun(@(array) numel(array)*(1 + 7*isa(array, 'double')), arrays);
pieces = [{uint8(sprintf('Content-Length: %d\r\n\r\n', numel(text) + sum(sizes))), text}, arrays];
end

function bodies = readBodies(path)
% The messages that were written whole.
bodies = {};
file = fopen(path, 'r');
if file < 0
  return
end
bytes = fread(file, [1, Inf], '*uint8');
fclose(file);
start = 1;
while start <= numel(bytes)
  head = char(min(bytes(start:min(end, start + 63)), 127));
  [count, last] = regexp(head, '^Content-Length: (\d+)\r\n\r\n', 'tokens', 'end', 'once');
  if isempty(count) || start + last + str2double(count{1}) - 1 > numel(bytes)
    return
  end
  first = start + last;
  start = first + str2double(count{1});
  bodies{end + 1} = bytes(first:start - 1); %#ok<AGROW>
end
end

function removeFiles(paths)
for k = 1:numel(paths)
  if exist(paths{k}, 'file')
    delete(paths{k});
  end
end
end
