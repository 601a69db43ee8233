/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDSIM_MODULE_H
#define LCDSIM_MODULE_H

#include <linux/gpio/driver.h>
#include <linux/timex.h>

#include "compat.h"
#include "lcdsim.h"

#define LOG_SIZE	32768

/*
 * Edges on @pins. With no @pins, @levels is a byte: from SPI if there is a @period_ns, and
 * otherwise from I2C.
 */
struct event {
	s64 time;
	u32 pins, levels;
	u32 period_ns;
	bool first;
};

struct lcdsim {
	struct gpio_chip chip;
	arch_spinlock_t lock;	/* guards the rest; lockdep would double the cost of an edge */
	struct lcdsim_state state;
	unsigned int logged;
	struct event *log;
	unsigned int accesses;
	s64 last_arrival;
	s64 looked_ns;
	cycles_t looked_cycles;
};

extern struct platform_driver lcdsim_bare_loop_driver, lcdsim_i2c_driver, lcdsim_spi_driver;

void lcdsim_catch_up(struct lcdsim *lcdsim);
struct sim *lock_sim(struct lcdsim *lcdsim, unsigned long *flags);
void lcdsim_record_serial(struct lcdsim *lcdsim, s64 time, u32 period_ns, const u8 *bytes,
			  size_t count);
void hold_bus(struct lcdsim *lcdsim, s64 from, ktime_t until);
void lcdsim_drive(struct lcdsim *lcdsim, u32 pins, u32 levels);
void expander_write(struct sim *sim, struct lcdsim_backpack *backpack, s64 now, u8 byte,
		    bool first);
u8 expander_read(struct sim *sim, struct lcdsim_backpack *backpack, s64 now);
void light_write(struct lcdsim_light *light, const u8 *bytes, int count);
void serial_write(struct sim *sim, s64 now, u32 period_ns, u8 byte);
s64 link_arrival(struct lcdsim *lcdsim);
void link_await_answer(s64 arrival);
int devm_lcdsim_gpio_add(struct device *dev, struct lcdsim *lcdsim);
int devm_lcdsim_pwm_add(struct device *dev);
void lcdsim_mischief_init(struct dentry *directory);
void lcdsim_overlay_init(struct dentry *directory);

static inline unsigned long lock_log(struct lcdsim *lcdsim)
{
	unsigned long flags;

	raw_local_irq_save(flags);
	arch_spin_lock(&lcdsim->lock);
	return flags;
}

static inline void unlock_sim(struct lcdsim *lcdsim, unsigned long flags)
{
	arch_spin_unlock(&lcdsim->lock);
	raw_local_irq_restore(flags);
}

/* Lock held */
static inline void record(struct lcdsim *lcdsim, struct event event)
{
	lcdsim->log[lcdsim->logged++] = event;
	if (!lcdsim->state.record_only || lcdsim->logged == LOG_SIZE)
		lcdsim_catch_up(lcdsim);
}

#endif
