function id = identifier(code)
% One of Wellposed's codes as an identifier, which may hold no hyphen.
id = ['wellposed:', regexprep(code, '\W', '_')];
end
