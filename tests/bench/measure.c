// SPDX-License-Identifier: GPL-2.0-only
/* Timing an update, and judging a figure. */
#include <stdlib.h>

#include "bench.h"

static struct rig the_rig;
struct rig *const rig = &the_rig;
bool missed;

/* The lines that the next panel is started on */
struct lcdsim_lines lines;

void figure(const char *what, double value, const char *unit)
{
	printf("  %-44s %9.3f %s\n", what, value, unit);
}

void judge(const char *what, double value, const char *unit, char relation, double limit)
{
	bool met = relation == '<' ? value <= limit : value >= limit;

	printf("  %-44s %9.3f %-6s goal %c= %-5g %s\n", what, value, unit, relation, limit,
	       met ? "met" : "MISSED");
	missed |= !met;
}

/* Time that the CPU has not been idle, interrupts included */
double busy_ms(void)
{
	const char *idle = strstr(read_file("/proc/timer_list"), ".idle_sleeptime");

	return (rig_now() - atoll(strchr(idle, ':') + 1)) / 1e6;
}

void start(const char *name)
{
	vm_unbind_all();
	vm_add(rig, name);
	if (!has_option(name, "mainline"))
		rig_set(rig, "refresh_ms", "0");
	rig_look(rig);
	/* Taking a PCF8574's lines one by one upsets the panel, before mainline starts it. */
	if (has_option(name, "backpack"))
		RIG_POKE(rig, counts, (struct sim_counts) {});
	VM_FLAG(rig, record_only, true);
	vm_set_lines(rig, lines);
}

static double cpu_ms_of(void (*action)(int round), int round)
{
	double before = busy_ms();

	if (action)
		action(round);
	rig_sleep(rig, ROUND_MS);
	return busy_ms() - before;
}

/* The mean cost of an action, less that of an idle round. */
struct cost measure(void (*action)(int round))
{
	const struct lcdsim_traffic *traffic = &rig->backend->state.traffic;
	struct cost cost = {};

	action(0);
	/* Not every driver can be asked to finish. */
	rig_sleep(rig, ROUND_MS);
	for (int round = 1; round <= ROUNDS; round++) {
		const struct sim_counts *counts = &rig->sim.counts;

		rig_zero_counts(rig);
		cost.bus_ms -= traffic->total_ns / 1e6 / ROUNDS;
		rig_sleep(rig, ROUND_MS);
		cost.cpu_ms -= cpu_ms_of(NULL, round) / ROUNDS;
		cost.cpu_ms += cpu_ms_of(action, round) / ROUNDS;
		if (!limits_kept(vm_peek(rig)))
			fail("%s broke a limit", rig->name);
		cost.wire_ms += (counts->last_strobe - counts->first_strobe) / 1e6 / ROUNDS;
		cost.bytes += counts->bytes;
		cost.i2c_bytes += (double)counts->i2c_bytes / ROUNDS;
		cost.bus_ms += traffic->total_ns / 1e6 / ROUNDS;
	}
	cost.bytes /= ROUNDS;
	return cost;
}

char written[128];

/* What a script would write: mainline needs the cursor sent home. */
void write_screen(void)
{
	const char *home = has_option(rig->name, "mainline") ? "\e[H" : "";

	rig_replace(rig, format("%s%s\n", home, written));
}

void redraw(int round)
{
	int line = rig->sim.model.columns + 1, length = rig->sim.model.rows * line - 1;
	char first = round % 2 ? 'a' : 'A';

	for (int i = 0; i < length; i++)
		written[i] = (i + 1) % line ? first + (i * 7 + round) % 26 : '\n';
	written[length] = '\0';
	write_screen();
}

void tick_clock(int round)
{
	sprintf(written, "12:34:5%d\nMonday\n21 degrees\nfan off", round % 10);
	write_screen();
}

struct cost measure_text(const char *name, void (*action)(int round))
{
	struct cost cost;

	start(name);
	cost = measure(action);
	if (strcmp(written, glass_text(&rig->sim)))
		fail("%s shows the wrong text", name);
	return cost;
}
