\\ Repeats the check of uniqueness.md in PARI/GP. For Markov's equation, up to 10^(10^6):
\\   echo 'collisions(10^6, [0, 0, 0])' | gp -q docs/uniqueness.gp
\\ It prints the numbers of at most so many digits that are the largest in two solutions.
\\ The three k must be all equal or all different. It trusts PARI's acosh to 100 spare bits.

\\ A vertex is [number, the k of its label, point in the plane].
between(a, b, dropped) = [(K*a[1] - a[2])*b[1] - b[2]*a[1] - dropped[1], dropped[2], a[3] + b[3]];
weight(v) = exponent(v[1]) + 1;
fixed(v, p) = localbitprec(max(p, 0) + 128); floor(2^p * acosh((K*v[1] - v[2]) / 2) - 1/2);

\\ A cone is [a, y, b, precision, the lengths of a and b to that precision].
cone(a, y, b) = {
  my(T = K*y[1], p = -1);
  if(y[1] >= 4, p = max(-1, exponent((weight(a) + weight(b)) * T^2 \ (22 + 7*D*T))));
  [a, y, b, p, [fixed(a, p), fixed(b, p)]];
}
halves(c) = my([a, y, b] = c); [cone(a, between(a, y, b), y), cone(y, between(y, b, a), b)];
cut(c, p) = if(c[4] >= p, [c], concat([cut(h, p) | h <- halves(c)]));

\\ Lemmas 6 to 8. The columns of L span the lattice, and those of U are a reduced basis.
settled(c, d) = {
  my(p = min(c[4], d[4]), edges = [c[1], c[3], d[1], d[3]], form, L, U, G, r = 4, here, there);
  if(p < 0, return(0));
  form = concat(c[5] \ 2^(c[4] - p), -(d[5] \ 2^(d[4] - p)));
  L = matconcat([matdiagonal(5 * apply(weight, edges)); form]);
  U = qflll(L);
  if(abs(matdet(U)) != 1, error("not a basis"));
  G = (L*U)~ * (L*U);
  while(r && matdet(G[1..r, 1..r]) > 75 * W^2 * if(r > 1, matdet(G[1..r-1, 1..r-1]), 1), r--);
  here = [U[1, n]*edges[1][3] + U[2, n]*edges[2][3] | n <- [1..r]];
  there = [U[3, n]*edges[3][3] + U[4, n]*edges[4][3] | n <- [1..r]];
  here == there || here == -there || (r == 1 && abs(vecsum(apply(sign, U[, 1]))) < 4);
}

\\ Splits until every pair is settled, and returns the largest number that it took out of a cone.
settle(c, d) = {
  if(settled(c, d), return(0));
  if(c[4] > d[4], [c, d] = [d, c]);
  if(c[4] > 5000, error("an open pair: ", [c[1][3], c[3][3], d[1][3], d[3][3]]));
  max(c[2][1], vecmax([settle(h, d) | h <- halves(c)]));
}

\\ Notes each triple below a vertex, as far as a largest number.
visit(a, y, b, top) = {
  if(y[1] > top, return);
  listput(triples, vecsort([a[1], y[1], b[1]], , 4));
  visit(a, between(a, y, b), y, top);
  visit(y, between(y, b, a), b, top);
}

collisions(digits, k) = {
  my(one = [[1, k[1], [1, 0]], [1, k[2], [0, 1]], [1, k[3], [-1, 1]], [1, k[1], [-1, 0]]]);
  my(trees, cones, top, sorted);
  if(#Set(k) == 2, error("the three k must be all equal or all different"));
  K = 3 + vecsum(k); D = k[1]*k[2] + k[2]*k[3] + k[3]*k[1] + 2*vecsum(k); W = 10*digits \ 3 + 1;
  trees = [cone(one[n], between(one[n], one[n+1], one[(n+1) % 3 + 1]), one[n+1]) | n <- [1..3]];
  cones = if(#Set(k) == 1, [halves(trees[1])[1]], trees);
  cones = concat([cut(c, max(0, 4*exponent(W) - 8)) | c <- cones]);
  top = vecmax([max(c[1][1], c[3][1]) | c <- cones]);
  for(n = 1, #cones, for(m = 1, n, top = max(top, settle(cones[m], cones[n]))));
  if(digits <= exponent(top), top = min(top, 10^digits - 1));
  triples = List();
  foreach(trees, c, visit(c[1], c[2], c[3], top));
  sorted = Set(triples);
  Set([sorted[n][1] | n <- [2..#sorted], sorted[n][1] == sorted[n-1][1]]);
}
