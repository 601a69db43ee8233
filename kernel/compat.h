/* SPDX-License-Identifier: GPL-2.0-only */
/* Every kernel-version check. The rest is written for the newest kernel. */
#ifndef GPIOLCD_COMPAT_H
#define GPIOLCD_COMPAT_H

#include <linux/hrtimer.h>
#include <linux/platform_device.h>
#include <linux/version.h>

#define KERNEL_BEFORE(major, minor)	(LINUX_VERSION_CODE < KERNEL_VERSION(major, minor, 0))

#if KERNEL_BEFORE(6, 1)
#error "gpiolcd needs Linux 6.1 or later"
#endif

/* Stable and Raspberry Pi kernels backport, so stand-ins take names of their own. */
#if KERNEL_BEFORE(6, 13)
static inline void compat_hrtimer_setup(struct hrtimer *timer,
					enum hrtimer_restart (*function)(struct hrtimer *),
					clockid_t clock, enum hrtimer_mode mode)
{
	hrtimer_init(timer, clock, mode);
	timer->function = function;
}

#define hrtimer_setup compat_hrtimer_setup
#endif

#endif
