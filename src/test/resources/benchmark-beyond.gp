\\ The polynomials in PARI/GP. Like the library, each run ends with the coefficients as text.
\\ One pass along the edges of a fence, from the sums that hold and that lack an element.
pass(shape, held, lacking) = {
  for(block = 1, #shape, for(edge = 1, shape[block],
    if(block % 2, lacking += held; held = 'v * held, held = 'v * (held + lacking))));
  [held, lacking];
}
\\ R_t and T_t, by the identity that the library uses: the ring is the fence and a chain of K elements.
ranks(shape, k) = {
  my(K = 3 + vecsum(k), ends, R);
  shape[1]--; shape[#shape]--;
  ends = pass(shape, 'v, 1); R = vecsum(ends);
  [R, vecsum(pass(shape, 0, 1)) + 'v^K * ends[1] + sum(j = 1, K - 1, 'v^j) * R];
}
\\ The GM tree without division.
inK(p, q) = {
  my(a = 1, b = 'k + 2, c = 1, K = 3 + 3*'k, m);
  while(p != q,
    if(p < q,
      q -= p; m = (K*a - 'k)*b - 'k*a - c; c = b,
      p -= q; m = (K*c - 'k)*b - 'k*c - a; a = b);
    b = m);
  [b];
}
\\ The clock counts whole milliseconds, so this is the least of five means over 200 ms each.
report(work) = {
  my(texts, time = oo, digest = 0);
  for(trial = 1, 5,
    my(start = getwalltime(), runs = 0);
    until(getwalltime() - start >= 200, texts = apply(c -> Str(c), concat(apply(Vecrev, work()))); runs++);
    time = min(time, (getwalltime() - start) / runs));
  foreach(texts, text, digest = (3 * digest + eval(text)) % 1000000007);
  printf("{\"time\": %.3f, \"digest\": %d}\n", time, digest);
}
