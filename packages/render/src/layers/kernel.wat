;; The inner loops of drawing values, four pixels a step. wash-loops.ts describes them.
(module
  (import "draw" "memory" (memory 1))

  (func (export "stretch") (param $to i32) (param $end i32) (param $taps i32)
    (local $near v128) (local $a v128) (local $b v128)
    (loop $step
      (local.set $near
        (v128.load32_lane 3 (i32.load offset=12 (local.get $taps))
          (v128.load32_lane 2 (i32.load offset=8 (local.get $taps))
            (v128.load32_lane 1 (i32.load offset=4 (local.get $taps))
              (v128.load32_zero (i32.load (local.get $taps)))))))
      (local.set $a
        (f32x4.mul (v128.load offset=48 (local.get $taps))
          (f32x4.sub
            (v128.load32_lane 3 (i32.load offset=28 (local.get $taps))
              (v128.load32_lane 2 (i32.load offset=24 (local.get $taps))
                (v128.load32_lane 1 (i32.load offset=20 (local.get $taps))
                  (v128.load32_zero (i32.load offset=16 (local.get $taps))))))
            (local.get $near))))
      (local.set $b
        (f32x4.mul (v128.load offset=64 (local.get $taps))
          (f32x4.sub
            (v128.load32_lane 3 (i32.load offset=44 (local.get $taps))
              (v128.load32_lane 2 (i32.load offset=40 (local.get $taps))
                (v128.load32_lane 1 (i32.load offset=36 (local.get $taps))
                  (v128.load32_zero (i32.load offset=32 (local.get $taps))))))
            (local.get $near))))
      ;; Only NaN differs from itself, so the masks turn it to 0.
      (v128.store (local.get $to)
        (f32x4.add (local.get $near)
          (f32x4.add
            (v128.and (local.get $a) (f32x4.eq (local.get $a) (local.get $a)))
            (v128.and (local.get $b) (f32x4.eq (local.get $b) (local.get $b))))))
      (local.set $taps (i32.add (local.get $taps) (i32.const 80)))
      (br_if $step (i32.lt_u (local.tee $to (i32.add (local.get $to) (i32.const 16))) (local.get $end)))))

  (func (export "tint") (param $to i32) (param $end i32) (param $nearAt i32) (param $aAt i32) (param $bAt i32)
    (param $shareA f32) (param $shareB f32) (param $threshold f32) (param $first f32) (param $scale f32)
    (param $last f32) (param $alpha i32)
    (local $value v128) (local $a v128) (local $b v128) (local $shown v128) (local $color v128) (local $under v128)
    (local $sharesA v128) (local $sharesB v128) (local $thresholds v128) (local $firsts v128) (local $scales v128)
    (local $lasts v128) (local $alphas v128) (local $rests v128) (local $zeros v128)
    (local $wholes v128) (local $masks v128) (local $rounding v128)
    (local.set $sharesA (f32x4.splat (local.get $shareA)))
    (local.set $sharesB (f32x4.splat (local.get $shareB)))
    (local.set $thresholds (f32x4.splat (local.get $threshold)))
    (local.set $firsts (f32x4.splat (local.get $first)))
    (local.set $scales (f32x4.splat (local.get $scale)))
    (local.set $lasts (f32x4.splat (local.get $last)))
    (local.set $wholes (f32x4.splat (f32.const 0x1p23)))
    (local.set $alphas (i16x8.splat (local.get $alpha)))
    (local.set $rests (i16x8.splat (i32.sub (i32.const 255) (local.get $alpha))))
    (local.set $rounding (i16x8.splat (i32.const 128)))
    (local.set $masks (i16x8.splat (i32.const 255)))
    (loop $step
      (local.set $value (v128.load (i32.add (local.get $to) (local.get $nearAt))))
      (local.set $a
        (f32x4.mul (local.get $sharesA)
          (f32x4.sub (v128.load (i32.add (local.get $to) (local.get $aAt))) (local.get $value))))
      (local.set $b
        (f32x4.mul (local.get $sharesB)
          (f32x4.sub (v128.load (i32.add (local.get $to) (local.get $bAt))) (local.get $value))))
      (local.set $value
        (f32x4.add (local.get $value)
          (f32x4.add
            (v128.and (local.get $a) (f32x4.eq (local.get $a) (local.get $a)))
            (v128.and (local.get $b) (f32x4.eq (local.get $b) (local.get $b))))))
      (if (v128.any_true (local.tee $shown (f32x4.ge (local.get $value) (local.get $thresholds))))
        (then
          ;; `pmax` makes 0 of NaN. Adding 2^23 leaves the nearest whole number in a float's low bits.
          (local.set $a
            (i32x4.shr_u
              (i32x4.shl
                (f32x4.add (local.get $wholes)
                  (f32x4.pmin (local.get $lasts)
                    (f32x4.pmax (local.get $zeros)
                      (f32x4.mul (local.get $scales) (f32x4.sub (local.get $value) (local.get $firsts))))))
                (i32.const 9))
              (i32.const 7)))
          (local.set $color
            (v128.load32_lane 3 (i32x4.extract_lane 3 (local.get $a))
              (v128.load32_lane 2 (i32x4.extract_lane 2 (local.get $a))
                (v128.load32_lane 1 (i32x4.extract_lane 1 (local.get $a))
                  (v128.load32_zero (i32x4.extract_lane 0 (local.get $a)))))))
          ;; As `over` of blend.ts: red and blue in $a, and green and alpha in $b.
          (local.set $under (v128.load (local.get $to)))
          (local.set $a
            (i16x8.add (local.get $rounding)
              (i16x8.add
                (i16x8.mul (local.get $alphas) (v128.and (local.get $color) (local.get $masks)))
                (i16x8.mul (local.get $rests) (v128.and (local.get $under) (local.get $masks))))))
          (local.set $b
            (i16x8.add (local.get $rounding)
              (i16x8.add
                (i16x8.mul (local.get $alphas) (i16x8.shr_u (local.get $color) (i32.const 8)))
                (i16x8.mul (local.get $rests) (i16x8.shr_u (local.get $under) (i32.const 8))))))
          (v128.store (local.get $to)
            (v128.bitselect
              (v128.or
                (i16x8.shr_u (i16x8.add (local.get $a) (i16x8.shr_u (local.get $a) (i32.const 8))) (i32.const 8))
                (v128.andnot (i16x8.add (local.get $b) (i16x8.shr_u (local.get $b) (i32.const 8))) (local.get $masks)))
              (local.get $under)
              (local.get $shown)))))
      (br_if $step (i32.lt_u (local.tee $to (i32.add (local.get $to) (i32.const 16))) (local.get $end))))))
