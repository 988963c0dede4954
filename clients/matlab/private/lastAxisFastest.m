function flat = lastAxisFastest(values)
% An array as a column of doubles, in Wellposed's order.
flat = reshape(permute(double(full(values)), ndims(values):-1:1), [], 1);
end
