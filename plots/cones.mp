% Two segments with a common end, and the square of their pairs of points, cut into two cones.
input drawing;
unit = 96;

beginfig(1);
pair tip, a, b; tip = (0, 0.15unit); a = tip + 1.1unit * dir 5; b = tip + 0.95unit * dir 55;
draw tip -- a heavy withcolor sky; draw tip -- b heavy withcolor rust;
draw 0.7[tip, a] -- 0.42[tip, b] dashed evenly thin;
spot(tip); spot(0.7[tip, a]); spot(0.42[tip, b]);
label.lft(btex $z$ etex, tip); label.bot(btex $x$ etex, 0.7[tip, a] - (0, 2));
label.ulft(btex $y$ etex, 0.42[tip, b]);
label.rt(btex $T$ etex, a); label.top(btex $T'$ etex, b);
picture segments; segments = currentpicture; currentpicture := nullpicture;

fill origin -- (unit, 0) -- (unit, unit) -- cycle withcolor tint(rust);
fill origin -- (0, unit) -- (unit, unit) -- cycle withcolor tint(sky);
for k = 0 upto 5:
  draw origin -- (unit, k / 5 * unit) thin withcolor grey;
  draw origin -- (k / 5 * unit, unit) thin withcolor grey;
endfor
draw (unit, 0) -- (unit, unit) heavy withcolor rust;
draw (0, unit) -- (unit, unit) heavy withcolor sky;
spot(origin); spot((0.7, 0.42) * unit); spot((1, 0.6) * unit);
label.llft(btex $(z,z)$ etex, origin);
label.lrt(btex $(x,y)$ etex, (0.62, 0.38) * unit);
label.rt(btex $(\xi,\eta)$ etex, (1.02, 0.6) * unit);
label.bot(btex $T$ etex, (0.5unit, 0)); label.lft(btex $T'$ etex, (0, 0.5unit));
currentpicture := currentpicture shifted (1.9unit, 0);
draw segments;
endfig;
end
