;; The inner loops of drawing grey, four samples a step. kernel.ts describes them; scripts/prebuild.ts assembles them.
(module
  (memory (export "memory") 1)

  (func (export "mix") (param $to i32) (param $a i32) (param $b i32) (param $c i32) (param $size i32)
    (param $head f32) (param $tail f32)
    (local $i i32) (local $middle v128) (local $heads v128) (local $tails v128)
    (local.set $heads (f32x4.splat (local.get $head)))
    (local.set $tails (f32x4.splat (local.get $tail)))
    (loop $step
      ;; Weighing differences from the middle keeps a flat region exact.
      (local.set $middle (v128.load (i32.add (local.get $b) (local.get $i))))
      (v128.store (i32.add (local.get $to) (local.get $i))
        (f32x4.add (local.get $middle)
          (f32x4.add
            (f32x4.mul (local.get $heads)
              (f32x4.sub (v128.load (i32.add (local.get $a) (local.get $i))) (local.get $middle)))
            (f32x4.mul (local.get $tails)
              (f32x4.sub (v128.load (i32.add (local.get $c) (local.get $i))) (local.get $middle))))))
      (br_if $step (i32.lt_u (local.tee $i (i32.add (local.get $i) (i32.const 16))) (local.get $size)))))

  (func (export "shade") (param $to i32) (param $size i32) (param $taps i32) (param $table i32)
    (param $first f32) (param $scale f32) (param $last f32)
    (local $end i32) (local $p v128) (local $q v128) (local $r v128) (local $s v128) (local $pq v128) (local $rs v128)
    (local $middle v128) (local $value v128) (local $at v128)
    (local $firsts v128) (local $scales v128) (local $lasts v128) (local $tables v128) (local $halves v128)
    (local $wholes v128)
    (local.set $end (i32.add (local.get $to) (local.get $size)))
    (local.set $firsts (f32x4.splat (local.get $first)))
    (local.set $scales (f32x4.splat (local.get $scale)))
    (local.set $lasts (f32x4.splat (local.get $last)))
    (local.set $tables (i32x4.splat (local.get $table)))
    (local.set $halves (f32x4.splat (f32.const 0.5)))
    (local.set $wholes (f32x4.splat (f32.const 0x1p23)))
    (loop $step
      ;; The samples of four pixels, turned into a vector for each of the three taps.
      (local.set $p (v128.load (i32.load (local.get $taps))))
      (local.set $q (v128.load (i32.load offset=4 (local.get $taps))))
      (local.set $r (v128.load (i32.load offset=8 (local.get $taps))))
      (local.set $s (v128.load (i32.load offset=12 (local.get $taps))))
      (local.set $pq (i8x16.shuffle 0 1 2 3 16 17 18 19 4 5 6 7 20 21 22 23 (local.get $p) (local.get $q)))
      (local.set $rs (i8x16.shuffle 0 1 2 3 16 17 18 19 4 5 6 7 20 21 22 23 (local.get $r) (local.get $s)))
      (local.set $middle (i8x16.shuffle 8 9 10 11 12 13 14 15 24 25 26 27 28 29 30 31 (local.get $pq) (local.get $rs)))
      (local.set $value
        (f32x4.add (local.get $middle)
          (f32x4.add
            (f32x4.mul (v128.load offset=16 (local.get $taps))
              (f32x4.sub
                (i8x16.shuffle 0 1 2 3 4 5 6 7 16 17 18 19 20 21 22 23 (local.get $pq) (local.get $rs))
                (local.get $middle)))
            (f32x4.mul (v128.load offset=32 (local.get $taps))
              (f32x4.sub
                (i8x16.shuffle 0 1 2 3 4 5 6 7 16 17 18 19 20 21 22 23
                  (i8x16.shuffle 8 9 10 11 24 25 26 27 12 13 14 15 28 29 30 31 (local.get $p) (local.get $q))
                  (i8x16.shuffle 8 9 10 11 24 25 26 27 12 13 14 15 28 29 30 31 (local.get $r) (local.get $s)))
                (local.get $middle))))))
      ;; The nearest entry of the table.
      (local.set $value
        (f32x4.pmin (local.get $lasts)
          (f32x4.pmax (v128.const i32x4 0 0 0 0)
            (f32x4.floor
              (f32x4.add (local.get $halves)
                (f32x4.mul (f32x4.sub (local.get $value) (local.get $firsts)) (local.get $scales)))))))
      ;; Adding 2^23 puts a whole number in a float's low bits, which is quicker than a conversion that saturates.
      (local.set $at
        (i32x4.add (local.get $tables)
          (i32x4.shl (i32x4.sub (f32x4.add (local.get $value) (local.get $wholes)) (local.get $wholes)) (i32.const 2))))
      (i32.store (local.get $to) (i32.load (i32x4.extract_lane 0 (local.get $at))))
      (i32.store offset=4 (local.get $to) (i32.load (i32x4.extract_lane 1 (local.get $at))))
      (i32.store offset=8 (local.get $to) (i32.load (i32x4.extract_lane 2 (local.get $at))))
      (i32.store offset=12 (local.get $to) (i32.load (i32x4.extract_lane 3 (local.get $at))))
      (local.set $taps (i32.add (local.get $taps) (i32.const 48)))
      (br_if $step (i32.lt_u (local.tee $to (i32.add (local.get $to) (i32.const 16))) (local.get $end)))))

  (func (export "halve") (param $line i32) (param $size i32)
    (local $i i32) (local $p v128) (local $q v128)
    (loop $step
      (local.set $p (v128.load (i32.add (local.get $line) (local.get $i))))
      (local.set $q (v128.load offset=16 (i32.add (local.get $line) (local.get $i))))
      (v128.store (i32.add (local.get $line) (i32.shr_u (local.get $i) (i32.const 1)))
        (f32x4.mul (v128.const f32x4 0.5 0.5 0.5 0.5)
          (f32x4.add
            (i8x16.shuffle 0 1 2 3 8 9 10 11 16 17 18 19 24 25 26 27 (local.get $p) (local.get $q))
            (i8x16.shuffle 4 5 6 7 12 13 14 15 20 21 22 23 28 29 30 31 (local.get $p) (local.get $q)))))
      (br_if $step (i32.lt_u (local.tee $i (i32.add (local.get $i) (i32.const 32))) (local.get $size))))))
