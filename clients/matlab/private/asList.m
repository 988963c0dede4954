function list = asList(values)
% A vector in a form that is sent as a list, even if it has one entry.
list = double(full(values(:)));
if isscalar(list)
  list = {list};
end
end
