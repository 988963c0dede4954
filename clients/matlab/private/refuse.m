function refuse(code, varargin)
% Raises an error with one of Wellposed's codes. The other arguments are those of SPRINTF.
error(identifier(code), '%s', sprintf(varargin{:}));
end
