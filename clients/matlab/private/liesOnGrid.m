function answer = liesOnGrid(name)
% Whether an option holds one value for each node of a grid. Elsewhere a matrix is a list of rows.
answer = any(strcmp(name, {'truth', 'truthImag', 'prior', 'weights', 'start'}));
end
