/* SPDX-License-Identifier: GPL-2.0-only */
/* Between the simulator's pins and its controllers. */
#ifndef SIM_CHIP_H
#define SIM_CHIP_H

#include "sim.h"

#define US	1000LL
#define MS	1000000LL

/* Long enough ago to satisfy every limit. */
#define SIM_NEVER	(-1000000 * MS)

static inline bool sim_high(const struct sim *sim, enum sim_pin pin)
{
	return sim->levels & SIM_PIN(pin);
}

static inline void sim_require(struct sim *sim, enum sim_limit limit, bool kept)
{
	if (!kept)
		sim->counts.broken[limit]++;
}

static inline bool sim_is_uc1701(const struct sim *sim)
{
	return sim->model.chip == SIM_UC1701 || sim->model.chip == SIM_UC1701X;
}

static inline bool sim_is_st7567(const struct sim *sim)
{
	return sim->model.chip == SIM_ST7567 || sim->model.chip == SIM_ST7567A;
}

/* How many SEG outputs an OLED chip has */
static inline int sim_oled_columns(enum sim_chip chip)
{
	return chip == SIM_SH1106 ? SIM_RAM_COLUMNS : 128;
}

__s64 sim_last_change(const struct sim *sim, __u32 pins);
int sim_latch(struct sim *sim, __u32 *levels);
void sim_count_strobe(struct sim *sim, __s64 now);

void sim_hd44780_power_on(struct sim *sim);
void sim_hd44780_write(struct sim *sim, struct sim_hd44780 *chip, __s64 now, bool rs, __u8 byte);
void sim_hd44780_edges(struct sim *sim, __s64 now, __u32 edges);
bool sim_hd44780_output(struct sim *sim, __s64 now, __u8 *data);

/* hd44780-relatives.c; each returns whether it has handled the nibble or byte */
bool sim_ws0010_nibble(struct sim *sim, struct sim_hd44780 *chip, __u32 levels);
bool sim_ws0010_instruction(struct sim *sim, struct sim_hd44780 *chip, __s64 now, __u8 byte);
bool sim_ks0073_instruction(struct sim *sim, struct sim_hd44780 *chip, __u8 byte);

/* hd44780-i2c.c; the first returns whether it has handled the byte */
bool sim_st7032_instruction(struct sim *sim, struct sim_hd44780 *chip, __s64 now, __u8 byte);
bool sim_hd44780_i2c_is_ready(struct sim *sim, __s64 now);

/* st7565r-relatives.c; returns whether it has handled the byte */
bool sim_relative_command(struct sim *sim, __u8 byte);

void sim_st7565r_power_on(struct sim *sim);
void sim_st7565r_reset(struct sim *sim);
void sim_st7565r_write(struct sim *sim, __s64 now, bool a0, __u8 byte);
__u8 sim_st7565r_read(struct sim *sim, bool a0);

void sim_oled_power_on(struct sim *sim);
void sim_oled_power_off(struct sim *sim, __s64 now);
void sim_oled_reset(struct sim *sim);
void sim_oled_write(struct sim *sim, __s64 now, bool a0, __u8 byte);
__u8 sim_oled_read(struct sim *sim, bool a0);

/* paged-bus.c, for the ST7565R's family and the OLED chips */
void sim_paged_write(struct sim *sim, __s64 now, bool a0, __u8 byte);
bool sim_paged_is_awake(struct sim *sim, __s64 now);
void sim_paged_edges(struct sim *sim, __s64 now, __u32 edges);
bool sim_paged_output(struct sim *sim, __s64 now, __u8 *data);

void sim_st7920_power_on(struct sim *sim);
void sim_st7920_reset(struct sim *sim);
void sim_st7920_write(struct sim *sim, __s64 now, bool rs, __u8 byte);
void sim_st7920_edges(struct sim *sim, __s64 now, __u32 edges);

#endif
