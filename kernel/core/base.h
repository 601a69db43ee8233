/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The core is compiled into the driver and into lcdctl. It knows nothing of
 * files, locks or timers, allocates nothing, and needs only what is below.
 */
#ifndef LCD_BASE_H
#define LCD_BASE_H

#ifdef __KERNEL__
#include <linux/bits.h>
#include <linux/bsearch.h>
#include <linux/errno.h>
#include <linux/kernel.h>
#include <linux/minmax.h>
#include <linux/sched.h>
#include <linux/sort.h>
#include <linux/string.h>
#include <linux/time64.h>
#include <linux/types.h>

/* Let other tasks run during long work. The caller keeps its lock, which is a mutex. */
#define lcd_yield()		cond_resched()

static inline void lcd_sort(void *base, size_t count, size_t size, cmp_func_t compare)
{
	sort(base, count, size, compare, NULL);
}
#else
#include <errno.h>
#include <linux/types.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdlib.h>
#include <string.h>

typedef __u8 u8;
typedef __u16 u16;
typedef __u32 u32;
typedef __u64 u64;
typedef __s64 s64;

#define lcd_yield()		((void)0)
#define lcd_sort		qsort

#define NSEC_PER_USEC		1000L
#define NSEC_PER_MSEC		1000000L

#define BIT(n)			(1UL << (n))
#define BIT_ULL(n)		(1ULL << (n))
#ifndef ARRAY_SIZE
#define ARRAY_SIZE(array)	(sizeof(array) / sizeof(*(array)))
#endif
#define container_of(pointer, type, member) \
	((type *)((char *)(pointer) - offsetof(type, member)))

static inline int min(int a, int b)
{
	return a < b ? a : b;
}

static inline int max(int a, int b)
{
	return a > b ? a : b;
}

static inline int clamp(int value, int low, int high)
{
	return min(max(value, low), high);
}
#endif

#endif
