function writeBytes(path, pieces)
% Writes arrays of the classes uint8 and double, end to end and little-endian.
[file, reason] = fopen(path, 'w', 'ieee-le');
if file < 0
  refuse('output-failed', '%s cannot be written: %s.', path, reason);
end
closer = onCleanup(@() fclose(file));
for k = 1:numel(pieces)
  if fwrite(file, pieces{k}, class(pieces{k})) < numel(pieces{k})
    refuse('output-failed', '%s could not be written whole. Make room.', path);
  end
end
end
