function bytes = toUtf8(text)
% Octave's text is in UTF-8 already.
if isOctave()
  bytes = uint8(text);
else
  bytes = unicode2native(text, 'UTF-8');
end
end
