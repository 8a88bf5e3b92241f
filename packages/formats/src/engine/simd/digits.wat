;; Encodes and decodes the digits of any fixed-width notation. loops.ts documents the functions.
;; Nothing here is specific to a format: the tables are built from its declaration.
(module
  (import "kernel" "memory" (memory 1))

  ;; $tables holds three vectors that are indexed by a unit's hash: the low byte, the high byte and
  ;; the value of the digit with that hash.
  (func (export "toValues")
    (param $at i32) (param $to i32) (param $tables i32) (param $multiplier i32)
    (param $firstPair i32) (param $pairCount i32) (param $firstValue i32) (result i32 i32)
    (local $before i32) (local $count i32) (local $bad i32)
    (local $a v128) (local $b v128) (local $hash v128)
    (local $lows v128) (local $highs v128) (local $values v128) (local $times v128)
    (local $first v128) (local $limit v128) (local $offset v128)
    (local.set $lows (v128.load (local.get $tables)))
    (local.set $highs (v128.load offset=16 (local.get $tables)))
    (local.set $values (v128.load offset=32 (local.get $tables)))
    (local.set $times (i16x8.splat (local.get $multiplier)))
    (local.set $first (i32x4.splat (local.get $firstPair)))
    ;; In each surrogate pair, the first unit must equal that of $firstPair, and the second must be
    ;; less than $pairCount above it.
    (local.set $limit (i32x4.splat (i32.or (i32.shl (local.get $pairCount) (i32.const 16)) (i32.const 1))))
    (local.set $offset (i8x16.splat (local.get $firstValue)))
    (loop $turn
      (local.set $before (local.get $at))

      ;; Decode digits of one unit, 16 per iteration.
      (loop $units
        (local.set $a (v128.load (local.get $at)))
        (local.set $b (v128.load offset=16 (local.get $at)))
        (local.set $hash (i8x16.narrow_i16x8_u
          (i16x8.shr_u (i16x8.mul (local.get $a) (local.get $times)) (i32.const 12))
          (i16x8.shr_u (i16x8.mul (local.get $b) (local.get $times)) (i32.const 12))))
        (v128.store (local.get $to) (i8x16.swizzle (local.get $values) (local.get $hash)))
        (local.set $bad (i32.xor (i32.const 0xffff) (i8x16.bitmask (v128.and
          (i8x16.eq (i8x16.swizzle (local.get $lows) (local.get $hash))
            (i8x16.narrow_i16x8_u
              (v128.and (local.get $a) (i16x8.splat (i32.const 0xff)))
              (v128.and (local.get $b) (i16x8.splat (i32.const 0xff)))))
          (i8x16.eq (i8x16.swizzle (local.get $highs) (local.get $hash))
            (i8x16.narrow_i16x8_u
              (i16x8.shr_u (local.get $a) (i32.const 8))
              (i16x8.shr_u (local.get $b) (i32.const 8))))))))
        (if (i32.eqz (local.get $bad)) (then
          (local.set $at (i32.add (local.get $at) (i32.const 32)))
          (local.set $to (i32.add (local.get $to) (i32.const 16)))
          (br $units))))
      (local.set $count (i32.ctz (local.get $bad)))
      (local.set $at (i32.add (local.get $at) (i32.shl (local.get $count) (i32.const 1))))
      (local.set $to (i32.add (local.get $to) (local.get $count)))

      ;; Decode digits that are surrogate pairs, 8 per iteration.
      (loop $pairs
        (local.set $a (i16x8.sub (v128.load (local.get $at)) (local.get $first)))
        (local.set $b (i16x8.sub (v128.load offset=16 (local.get $at)) (local.get $first)))
        (v128.store (local.get $to) (i8x16.add (local.get $offset)
          (i8x16.shuffle 2 6 10 14 18 22 26 30 2 6 10 14 18 22 26 30 (local.get $a) (local.get $b))))
        (local.set $bad (i8x16.bitmask (i8x16.narrow_i16x8_s
          (i16x8.ge_u (local.get $a) (local.get $limit))
          (i16x8.ge_u (local.get $b) (local.get $limit)))))
        (if (i32.eqz (local.get $bad)) (then
          (local.set $at (i32.add (local.get $at) (i32.const 32)))
          (local.set $to (i32.add (local.get $to) (i32.const 8)))
          (br $pairs))))
      (local.set $count (i32.shr_u (i32.ctz (local.get $bad)) (i32.const 1)))
      (local.set $at (i32.add (local.get $at) (i32.shl (local.get $count) (i32.const 2))))
      (local.set $to (i32.add (local.get $to) (local.get $count)))

      (br_if $turn (i32.ne (local.get $at) (local.get $before))))
    (local.get $at) (local.get $to))

  (func (export "spread") (param $at i32) (param $end i32) (param $to i32) (param $order i32) (param $step i32)
    (local $places v128)
    (local.set $places (v128.load (local.get $order)))
    (loop $next
      (v128.store (local.get $to) (i8x16.swizzle (v128.load (local.get $at)) (local.get $places)))
      (local.set $to (i32.add (local.get $to) (i32.const 16)))
      (br_if $next (i32.lt_u (local.tee $at (i32.add (local.get $at) (local.get $step))) (local.get $end)))))

  (func (export "joinPairs") (param $at i32) (param $end i32) (param $base i32) (param $limit i32) (result i32)
    (local $to i32) (local $a v128) (local $b v128) (local $times v128) (local $most v128)
    (local.set $to (local.get $at))
    (local.set $times (i16x8.splat (local.get $base)))
    ;; The last iteration reads past the end, so those bytes are zeroed to pass the limit check.
    (v128.store (local.get $end) (v128.const i64x2 0 0))
    (v128.store offset=16 (local.get $end) (v128.const i64x2 0 0))
    (loop $next
      (local.set $a (v128.load (local.get $at)))
      (local.set $b (v128.load offset=16 (local.get $at)))
      (local.set $a (i16x8.add (i16x8.shr_u (local.get $a) (i32.const 8))
        (i16x8.mul (v128.and (local.get $a) (i16x8.splat (i32.const 0xff))) (local.get $times))))
      (local.set $b (i16x8.add (i16x8.shr_u (local.get $b) (i32.const 8))
        (i16x8.mul (v128.and (local.get $b) (i16x8.splat (i32.const 0xff))) (local.get $times))))
      (local.set $most (i16x8.max_u (local.get $most) (i16x8.max_u (local.get $a) (local.get $b))))
      (v128.store (local.get $to) (i8x16.narrow_i16x8_u (local.get $a) (local.get $b)))
      (local.set $to (i32.add (local.get $to) (i32.const 16)))
      (br_if $next (i32.lt_u (local.tee $at (i32.add (local.get $at) (i32.const 32))) (local.get $end))))
    (i16x8.all_true (i16x8.lt_u (local.get $most) (i16x8.splat (local.get $limit)))))

  ;; Each iteration stores a whole entry, and the next one overwrites any excess.
  (func (export "writeEntries") (param $count i32) (param $to i32) (param $table i32) (param $isWide i32) (result i32)
    (local $at i32) (local $entry i32)
    (loop $next
      (local.set $entry (i32.add (local.get $table) (i32.shl (i32.load8_u (local.get $at)) (i32.const 5))))
      (v128.store (local.get $to) (v128.load (local.get $entry)))
      (if (local.get $isWide) (then (v128.store offset=16 (local.get $to) (v128.load offset=16 (local.get $entry)))))
      (local.set $to (i32.add (local.get $to) (i32.load16_u offset=30 (local.get $entry))))
      (br_if $next (i32.lt_u (local.tee $at (i32.add (local.get $at) (i32.const 1))) (local.get $count))))
    (local.get $to)))
