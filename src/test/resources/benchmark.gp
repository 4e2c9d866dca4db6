\\ The same work in PARI/GP, for k = (1,2,0), with no division. Each function prints one
\\ JSON object, with the median of three times in milliseconds.
k = [1, 2, 0]; K = 3 + vecsum(k);

walk(p, q) = {
  my(a = 1, h = 1, b = k[2] + 2, i = 2, c = 1, j = 3, m);
  while(p != q,
    if(p < q,
      q -= p; m = (K*a - k[h])*b - k[i]*a - c; c = b; b = m; [i, j] = [j, i],
      p -= q; m = (K*c - k[j])*b - k[i]*c - a; a = b; b = m; [h, i] = [i, h]));
  b;
}

grow(a, h, b, i, c, j) = {
  if(b > bound, return);
  listput(found, b);
  grow(a, h, (K*a - k[h])*b - k[i]*a - c, j, b, i);
  grow(b, i, (K*c - k[j])*b - k[i]*c - a, h, c, j);
}

enumerate() = {
  bound = 10^300; found = List([1]);
  for(i = 1, 3, grow(1, i % 3 + 1, k[i] + 2, i, 1, (i + 1) % 3 + 1));
  apply(n -> Str(n), Set(found));
}

\\ For k = 0: keeps every Markov number up to a bound, and counts the distinct ones.
markov(a, b, c) = {
  my(m);
  while(b <= bound, listput(found, b); markov(b, 3*b*c - a, c); m = 3*a*b - c; c = b; b = m);
}

median(work) = vecsort(vector(3, run, my(start = getwalltime()); result = work(); getwalltime() - start))[2];

number(p, q) = my(time = median(() -> Str(walk(p, q)))); printf("{\"time\": %d, \"digest\": \"%09d\"}\n", time, eval(result) % 10^9);
uniqueness(top) = my(time = median(() -> bound = top; found = List([1, 2]); markov(1, 5, 2); #Set(found))); printf("{\"time\": %d, \"digest\": \"%d\"}\n", time, result);
census() = my(time = median(enumerate)); printf("{\"time\": %d, \"digest\": \"%d\"}\n", time, #result);
