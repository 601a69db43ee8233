/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef BENCH_H
#define BENCH_H

#include "../selftests/vm.h"

#define ROUNDS		20
#define ROUND_MS	200

struct cost {
	double wire_ms, cpu_ms, bytes, i2c_bytes;
	double bus_ms;	/* how long an I2C or SPI bus was held */
};

/* measure.c */
extern struct rig *const rig;
extern bool missed;
extern struct lcdsim_lines lines;
extern char written[128];

void figure(const char *what, double value, const char *unit);
void judge(const char *what, double value, const char *unit, char relation, double limit);
double busy_ms(void);
void start(const char *name);
struct cost measure(void (*action)(int round));
void write_screen(void);
void redraw(int round);
void tick_clock(int round);
struct cost measure_text(const char *name, void (*action)(int round));

/* bench.c */
struct cost measure_frame(const char *name);
void connect_peer(const char *node);
void add_log_line(int round);

/* dots.c */
void oleds(void);
void fonts(void);
void python_peer(void);
void paced_panel(void);

/* i2c.c */
void backpacks(void);
void built_in(void);
void rgb_plate(void);

#endif
