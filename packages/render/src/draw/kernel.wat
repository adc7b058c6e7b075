;; The inner loops of drawing. kernel.ts describes them; scripts/prebuild.ts assembles them.
(module
  (memory (export "memory") 1)

  ;; Grey: four floats a step.

  (func (export "widenGrey") (param $to i32) (param $end i32) (param $from i32) (param $mask i32)
    (local $masks v128)
    (local.set $masks (i32x4.splat (local.get $mask)))
    (loop $step
      (v128.store (local.get $to)
        (f32x4.convert_i32x4_s (v128.and (v128.load16x4_s (local.get $from)) (local.get $masks))))
      (v128.store offset=16 (local.get $to)
        (f32x4.convert_i32x4_s (v128.and (v128.load16x4_s offset=8 (local.get $from)) (local.get $masks))))
      (local.set $from (i32.add (local.get $from) (i32.const 16)))
      (br_if $step (i32.lt_u (local.tee $to (i32.add (local.get $to) (i32.const 32))) (local.get $end)))))

  (func (export "mixGrey") (param $to i32) (param $end i32) (param $a i32) (param $b i32) (param $c i32)
    (param $head f32) (param $tail f32)
    (local $heads v128) (local $tails v128) (local $middle v128)
    (local.set $heads (f32x4.splat (local.get $head)))
    (local.set $tails (f32x4.splat (local.get $tail)))
    (loop $step
      ;; Weighing differences from the middle keeps a flat region exact.
      (v128.store (local.get $to)
        (f32x4.add (local.tee $middle (v128.load (i32.add (local.get $to) (local.get $b))))
          (f32x4.add
            (f32x4.mul (local.get $heads)
              (f32x4.sub (v128.load (i32.add (local.get $to) (local.get $a))) (local.get $middle)))
            (f32x4.mul (local.get $tails)
              (f32x4.sub (v128.load (i32.add (local.get $to) (local.get $c))) (local.get $middle))))))
      (br_if $step (i32.lt_u (local.tee $to (i32.add (local.get $to) (i32.const 16))) (local.get $end)))))

  (func (export "halveGrey") (param $to i32) (param $end i32) (param $from i32)
    (local $p v128) (local $q v128)
    (loop $step
      (local.set $p (v128.load (local.get $from)))
      (local.set $q (v128.load offset=16 (local.get $from)))
      (v128.store (local.get $to)
        (f32x4.mul (f32x4.splat (f32.const 0.5))
          (f32x4.add
            (i8x16.shuffle 0 1 2 3 8 9 10 11 16 17 18 19 24 25 26 27 (local.get $p) (local.get $q))
            (i8x16.shuffle 4 5 6 7 12 13 14 15 20 21 22 23 28 29 30 31 (local.get $p) (local.get $q)))))
      (local.set $from (i32.add (local.get $from) (i32.const 32)))
      (br_if $step (i32.lt_u (local.tee $to (i32.add (local.get $to) (i32.const 16))) (local.get $end)))))

  (func (export "shadeGrey") (param $to i32) (param $end i32) (param $taps i32)
    (param $scale f32) (param $offset f32) (param $last f32)
    (local $p v128) (local $q v128) (local $r v128) (local $s v128) (local $pq v128) (local $rs v128)
    (local $middle v128) (local $at v128)
    (local $scales v128) (local $offsets v128) (local $lasts v128) (local $zeros v128) (local $quarters v128)
    (local $masks v128)
    (local.set $scales (f32x4.splat (local.get $scale)))
    (local.set $offsets (f32x4.splat (local.get $offset)))
    (local.set $lasts (f32x4.splat (local.get $last)))
    (local.set $quarters (f32x4.splat (f32.const 0x1p21)))
    (local.set $masks (i32x4.splat (i32.const 0x7ffffc)))
    (loop $step
      ;; The samples of four pixels, turned into a vector for each of the three taps.
      (local.set $p (v128.load (i32.load (local.get $taps))))
      (local.set $q (v128.load (i32.load offset=4 (local.get $taps))))
      (local.set $r (v128.load (i32.load offset=8 (local.get $taps))))
      (local.set $s (v128.load (i32.load offset=12 (local.get $taps))))
      (local.set $pq (i8x16.shuffle 0 1 2 3 16 17 18 19 4 5 6 7 20 21 22 23 (local.get $p) (local.get $q)))
      (local.set $rs (i8x16.shuffle 0 1 2 3 16 17 18 19 4 5 6 7 20 21 22 23 (local.get $r) (local.get $s)))
      (local.set $middle (i8x16.shuffle 8 9 10 11 12 13 14 15 24 25 26 27 28 29 30 31 (local.get $pq) (local.get $rs)))
      (local.set $at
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
      ;; Adding 2^21 leaves a count of quarters in a float's low bits, and the whole part of that is an entry's address.
      (local.set $at
        (v128.and (local.get $masks)
          (f32x4.add (local.get $quarters)
            (i32x4.min_s (local.get $lasts)
              (i32x4.max_s (local.get $zeros)
                (f32x4.add (local.get $offsets) (f32x4.mul (local.get $at) (local.get $scales))))))))
      (i32.store (local.get $to) (i32.load (i32x4.extract_lane 0 (local.get $at))))
      (i32.store offset=4 (local.get $to) (i32.load (i32x4.extract_lane 1 (local.get $at))))
      (i32.store offset=8 (local.get $to) (i32.load (i32x4.extract_lane 2 (local.get $at))))
      (i32.store offset=12 (local.get $to) (i32.load (i32x4.extract_lane 3 (local.get $at))))
      (local.set $taps (i32.add (local.get $taps) (i32.const 48)))
      (br_if $step (i32.lt_u (local.tee $to (i32.add (local.get $to) (i32.const 16))) (local.get $end)))))

  ;; RGB: eight 16-bit samples a step, in 128ths.

  (func (export "widenRgb") (param $to i32) (param $end i32) (param $from i32)
    (loop $step
      (v128.store (local.get $to) (i16x8.shl (v128.load8x8_u (local.get $from)) (i32.const 7)))
      (v128.store offset=16 (local.get $to) (i16x8.shl (v128.load8x8_u offset=8 (local.get $from)) (i32.const 7)))
      (local.set $from (i32.add (local.get $from) (i32.const 16)))
      (br_if $step (i32.lt_u (local.tee $to (i32.add (local.get $to) (i32.const 32))) (local.get $end)))))

  (func (export "mixRgb") (param $to i32) (param $end i32) (param $a i32) (param $b i32) (param $c i32)
    (param $head i32) (param $tail i32)
    (local $heads v128) (local $tails v128) (local $middle v128) (local $sum v128)
    (local.set $heads (i16x8.splat (local.get $head)))
    (local.set $tails (i16x8.splat (local.get $tail)))
    (loop $step
      (local.set $sum
        (i16x8.add (local.tee $middle (v128.load (i32.add (local.get $to) (local.get $b))))
          (i16x8.q15mulr_sat_s (local.get $heads)
            (i16x8.sub (local.get $middle) (v128.load (i32.add (local.get $to) (local.get $a)))))))
      (if (local.get $tail)
        (then
          (local.set $sum
            (i16x8.add (local.get $sum)
              (i16x8.q15mulr_sat_s (local.get $tails)
                (i16x8.sub (local.get $middle) (v128.load (i32.add (local.get $to) (local.get $c)))))))))
      (v128.store (local.get $to) (local.get $sum))
      (br_if $step (i32.lt_u (local.tee $to (i32.add (local.get $to) (i32.const 16))) (local.get $end)))))

  (func (export "halveRgb") (param $to i32) (param $end i32) (param $from i32)
    (loop $step
      (v128.store64_lane 0 (local.get $to)
        (i16x8.avgr_u (v128.load (local.get $from)) (v128.load offset=6 (local.get $from))))
      (local.set $from (i32.add (local.get $from) (i32.const 12)))
      (br_if $step (i32.lt_u (local.tee $to (i32.add (local.get $to) (i32.const 6))) (local.get $end)))))

  (func (export "shadeRgb") (param $to i32) (param $end i32) (param $taps i32) (param $offset i32) (param $shift i32)
    (local $at i32) (local $offsets v128) (local $pair v128)
    ;; The fourth lane sums samples that mean nothing, and an offset this large saturates it to an opaque alpha.
    (local.set $offsets (i32x4.replace_lane 3 (i32x4.splat (local.get $offset)) (i32.const 0x50000000)))
    (loop $step
      (local.set $pair
        (i16x8.narrow_i32x4_s
          (i32x4.shr_s
            (i32x4.add (local.get $offsets)
              (i32x4.add
                (i32x4.dot_i16x8_s (v128.load32_splat offset=4 (local.get $taps))
                  (i8x16.shuffle 0 1 16 17 2 3 18 19 4 5 20 21 6 7 22 23
                    (v128.load (local.tee $at (i32.load (local.get $taps)))) (v128.load offset=6 (local.get $at))))
                (i32x4.dot_i16x8_s (v128.load32_splat offset=8 (local.get $taps))
                  (v128.load16x4_u offset=12 (local.get $at)))))
            (local.get $shift))
          (i32x4.shr_s
            (i32x4.add (local.get $offsets)
              (i32x4.add
                (i32x4.dot_i16x8_s (v128.load32_splat offset=16 (local.get $taps))
                  (i8x16.shuffle 0 1 16 17 2 3 18 19 4 5 20 21 6 7 22 23
                    (v128.load (local.tee $at (i32.load offset=12 (local.get $taps)))) (v128.load offset=6 (local.get $at))))
                (i32x4.dot_i16x8_s (v128.load32_splat offset=20 (local.get $taps))
                  (v128.load16x4_u offset=12 (local.get $at)))))
            (local.get $shift))))
      (v128.store64_lane 0 (local.get $to) (i8x16.narrow_i16x8_u (local.get $pair) (local.get $pair)))
      (local.set $taps (i32.add (local.get $taps) (i32.const 24)))
      (br_if $step (i32.lt_u (local.tee $to (i32.add (local.get $to) (i32.const 8))) (local.get $end)))))

  (func (export "turn") (param $to i32) (param $end i32) (param $from i32) (param $limit i32) (param $stride i32)
    (local $at i32)
    (loop $column
      (local.set $at (local.get $from))
      (loop $step
        (i32.store (local.get $to) (i32.load (local.get $at)))
        (local.set $to (i32.add (local.get $to) (i32.const 4)))
        (br_if $step (i32.lt_u (local.tee $at (i32.add (local.get $at) (local.get $stride))) (local.get $limit))))
      (local.set $from (i32.add (local.get $from) (i32.const 4)))
      (br_if $column (i32.lt_u (local.get $to) (local.get $end))))))
