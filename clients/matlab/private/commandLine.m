function line = commandLine(input, output)
% The shell's line that answers the requests in one file into another, and prints any complaint.
command = getenv('WELLPOSED_COMMAND');
if isempty(command)
  root = fileparts(fileparts(fileparts(fileparts(mfilename('fullpath')))));
  built = fullfile(root, 'dist', 'bin.js');
  command = 'wellposed';
  if exist(built, 'file') && exist(fullfile(root, 'dist', 'serve-thread.js'), 'file')
    command = ['node ', quoted(built)];
  end
end
line = sprintf('%s serve --stdio 2>&1 <%s >%s', command, quoted(input), quoted(output));
if ispc
  % cmd drops the outer quotes of a line that starts with one.
  if line(1) == '"'
    line = ['call ', line];
  end
  return
end
% MATLAB uses the user's own shell, whose syntax may differ.
line = ['/bin/sh -c ', quoted(line)];
if ~isOctave()
  % MATLAB puts its own C++ library first, which is often too old for Node.
  folders = strsplit(getenv('LD_LIBRARY_PATH'), ':');
  others = folders(~strncmp(folders, matlabroot, numel(matlabroot)));
  line = ['env ', quoted(['LD_LIBRARY_PATH=', strjoin(others, ':')]), ' ', line];
end
end

function text = quoted(text)
if ispc
  text = ['"', text, '"'];
else
  text = ['''', strrep(text, '''', '''\'''''), ''''];
end
end
