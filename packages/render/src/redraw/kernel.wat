;; The inner loops of drawing grey in 15 bits. kernel.ts describes them; scripts/prebuild.ts assembles them.
(module
  (import "draw" "memory" (memory 1))

  (func (export "measure") (param $at i32) (param $end i32) (param $to i32)
    (local $least v128) (local $most v128) (local $next v128)
    (local.set $least (v128.load (local.get $to)))
    (local.set $most (v128.load offset=16 (local.get $to)))
    (loop $step
      (local.set $least (f32x4.pmin (local.get $least) (local.tee $next (v128.load (local.get $at)))))
      (local.set $most (f32x4.pmax (local.get $most) (local.get $next)))
      (br_if $step (i32.lt_u (local.tee $at (i32.add (local.get $at) (i32.const 16))) (local.get $end))))
    (v128.store (local.get $to) (local.get $least))
    (v128.store offset=16 (local.get $to) (local.get $most)))

  (func (export "packFloats") (param $to i32) (param $end i32) (param $from i32) (param $min f32) (param $unit f32)
    (local $cells v128) (local $mins v128) (local $units v128) (local $wholes v128)
    (local.set $mins (f32x4.splat (local.get $min)))
    (local.set $units (f32x4.splat (local.get $unit)))
    (local.set $wholes (f32x4.splat (f32.const 0x1p23)))
    (loop $step
      ;; Adding 2^23 rounds a float, and leaves the whole number in its low bits.
      (local.set $cells
        (i32x4.sub
          (f32x4.add (local.get $wholes)
            (f32x4.mul (local.get $units) (f32x4.sub (v128.load (local.get $from)) (local.get $mins))))
          (local.get $wholes)))
      (v128.store64_lane 0 (local.get $to) (i16x8.narrow_i32x4_s (local.get $cells) (local.get $cells)))
      (local.set $from (i32.add (local.get $from) (i32.const 16)))
      (br_if $step (i32.lt_u (local.tee $to (i32.add (local.get $to) (i32.const 8))) (local.get $end)))))

  (func (export "packWords") (param $at i32) (param $end i32) (param $min i32) (param $factor i32)
    (local $mins v128) (local $factors v128)
    (local.set $mins (i16x8.splat (local.get $min)))
    (local.set $factors (i16x8.splat (local.get $factor)))
    (loop $step
      (v128.store (local.get $at)
        (i16x8.shr_u (i16x8.mul (local.get $factors) (i16x8.sub (v128.load (local.get $at)) (local.get $mins)))
          (i32.const 1)))
      (br_if $step (i32.lt_u (local.tee $at (i32.add (local.get $at) (i32.const 16))) (local.get $end)))))

  (func (export "shade") (param $to i32) (param $end i32) (param $taps i32) (param $offset i32) (param $shift i32)
    (local $from i32) (local $picks v128) (local $greys v128) (local $ends v128) (local $offsets v128)
    (local.set $offsets (i32x4.splat (local.get $offset)))
    (loop $step
      (local.set $greys
        (i16x8.narrow_i32x4_s
          (i32x4.shr_s
            (i32x4.add (local.get $offsets)
              (i32x4.add
                (i32x4.dot_i16x8_s (v128.load offset=16 (local.get $taps))
                  (i8x16.swizzle (v128.load (local.tee $from (i32.load offset=48 (local.get $taps))))
                    (local.tee $picks (v128.load (local.get $taps)))))
                (i32x4.dot_i16x8_s (v128.load offset=32 (local.get $taps))
                  (i8x16.swizzle (v128.load offset=4 (local.get $from)) (local.get $picks)))))
            (local.get $shift))
          (i32x4.shr_s
            (i32x4.add (local.get $offsets)
              (i32x4.add
                (i32x4.dot_i16x8_s (v128.load offset=80 (local.get $taps))
                  (i8x16.swizzle (v128.load (local.tee $from (i32.load offset=112 (local.get $taps))))
                    (local.tee $picks (v128.load offset=64 (local.get $taps)))))
                (i32x4.dot_i16x8_s (v128.load offset=96 (local.get $taps))
                  (i8x16.swizzle (v128.load offset=4 (local.get $from)) (local.get $picks)))))
            (local.get $shift))))
      (local.set $greys (i8x16.narrow_i16x8_u (local.get $greys) (local.get $greys)))
      ;; A colour is two pairs of bytes: grey and grey, then grey and 255.
      (local.set $ends
        (i8x16.shuffle 0 16 1 17 2 18 3 19 4 20 5 21 6 22 7 23 (local.get $greys) (v128.const i64x2 -1 -1)))
      (local.set $greys (i8x16.shuffle 0 16 1 17 2 18 3 19 4 20 5 21 6 22 7 23 (local.get $greys) (local.get $greys)))
      (v128.store (local.get $to)
        (i8x16.shuffle 0 1 16 17 2 3 18 19 4 5 20 21 6 7 22 23 (local.get $greys) (local.get $ends)))
      (v128.store offset=16 (local.get $to)
        (i8x16.shuffle 8 9 24 25 10 11 26 27 12 13 28 29 14 15 30 31 (local.get $greys) (local.get $ends)))
      (local.set $taps (i32.add (local.get $taps) (i32.const 128)))
      (br_if $step (i32.lt_u (local.tee $to (i32.add (local.get $to) (i32.const 32))) (local.get $end))))))
