;; The inner loops of RLE decoding, 16 bytes a step. kernel.ts describes them; scripts/prebuild.ts assembles them.
(module
  (memory (export "memory") 1)

  (func (export "expand") (param $from i32) (param $end i32) (param $to i32) (param $limit i32) (result i32)
    (local $code i32) (local $length i32) (local $i i32) (local $repeated v128)
    (block $done
      (loop $run
        (br_if $done (i32.ge_u (i32.add (local.get $from) (i32.const 1)) (local.get $end)))
        (br_if $done (i32.ge_u (local.get $to) (local.get $limit)))
        (local.set $code (i32.load8_u (local.get $from)))
        (local.set $from (i32.add (local.get $from) (i32.const 1)))
        (br_if $run (i32.eq (local.get $code) (i32.const 128)))
        (local.set $i (i32.const 0))
        (if (i32.lt_u (local.get $code) (i32.const 128))
          (then
            ;; A literal run of code + 1 bytes, or of what is left.
            (local.set $length (i32.sub (local.get $end) (local.get $from)))
            (if (i32.lt_u (local.get $code) (local.get $length))
              (then (local.set $length (i32.add (local.get $code) (i32.const 1)))))
            (loop $copy
              (v128.store (i32.add (local.get $to) (local.get $i)) (v128.load (i32.add (local.get $from) (local.get $i))))
              (br_if $copy (i32.lt_u (local.tee $i (i32.add (local.get $i) (i32.const 16))) (local.get $length))))
            (local.set $from (i32.add (local.get $from) (local.get $length))))
          (else
            ;; One byte, 257 - code times.
            (local.set $length (i32.sub (i32.const 257) (local.get $code)))
            (local.set $repeated (v128.load8_splat (local.get $from)))
            (loop $fill
              (v128.store (i32.add (local.get $to) (local.get $i)) (local.get $repeated))
              (br_if $fill (i32.lt_u (local.tee $i (i32.add (local.get $i) (i32.const 16))) (local.get $length))))
            (local.set $from (i32.add (local.get $from) (i32.const 1)))))
        (local.set $to (i32.add (local.get $to) (local.get $length)))
        (br $run)))
    (local.get $to))

  (func (export "weaveGrey16") (param $stride i32) (param $count i32) (param $to i32)
    (local $i i32) (local $high v128) (local $low v128)
    (loop $step
      (local.set $high (v128.load (local.get $i)))
      (local.set $low (v128.load (i32.add (local.get $i) (local.get $stride))))
      (v128.store (local.get $to)
        (i8x16.shuffle 0 16 1 17 2 18 3 19 4 20 5 21 6 22 7 23 (local.get $low) (local.get $high)))
      (v128.store offset=16 (local.get $to)
        (i8x16.shuffle 8 24 9 25 10 26 11 27 12 28 13 29 14 30 15 31 (local.get $low) (local.get $high)))
      (local.set $to (i32.add (local.get $to) (i32.const 32)))
      (br_if $step (i32.lt_u (local.tee $i (i32.add (local.get $i) (i32.const 16))) (local.get $count)))))

  (func (export "weaveColour8") (param $stride i32) (param $count i32) (param $to i32)
    (local $i i32) (local $redGreen v128) (local $blue v128)
    (loop $step
      ;; Eight pixels make 24 bytes. The next step overwrites the last eight of the 32 that are stored.
      (local.set $redGreen
        (i8x16.shuffle 0 16 1 17 2 18 3 19 4 20 5 21 6 22 7 23
          (v128.load (local.get $i)) (v128.load (i32.add (local.get $i) (local.get $stride)))))
      (local.set $blue (v128.load (i32.add (local.get $i) (i32.shl (local.get $stride) (i32.const 1)))))
      (v128.store (local.get $to)
        (i8x16.shuffle 0 1 16 2 3 17 4 5 18 6 7 19 8 9 20 10 (local.get $redGreen) (local.get $blue)))
      (v128.store offset=16 (local.get $to)
        (i8x16.shuffle 11 21 12 13 22 14 15 23 0 0 0 0 0 0 0 0 (local.get $redGreen) (local.get $blue)))
      (local.set $to (i32.add (local.get $to) (i32.const 24)))
      (br_if $step (i32.lt_u (local.tee $i (i32.add (local.get $i) (i32.const 8))) (local.get $count))))))
