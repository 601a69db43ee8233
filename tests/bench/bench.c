// SPDX-License-Identifier: GPL-2.0-only
/*
 * The benchmark, for the instruction-counted VM. Documentation/performance.md
 * explains each figure. It fails if a goal is missed or the glass is wrong.
 */
#include <glob.h>
#include <stdlib.h>
#include <unistd.h>

#include "../selftests/vm.h"

#define ROUNDS		50
#define ROUND_MS	50

struct cost {
	double wire_ms, cpu_ms, bytes;
};

static struct rig the_rig, *const rig = &the_rig;
static bool missed;

static void figure(const char *what, double value, const char *unit)
{
	printf("  %-44s %9.3f %s\n", what, value, unit);
}

static void judge(const char *what, double value, const char *unit, char relation, double limit)
{
	bool met = relation == '<' ? value <= limit : value >= limit;

	printf("  %-44s %9.3f %-6s goal %c= %-5g %s\n", what, value, unit, relation, limit,
	       met ? "met" : "MISSED");
	missed |= !met;
}

/* Time that the CPU has not been idle, interrupts included */
static double busy_ms(void)
{
	const char *idle = strstr(read_file("/proc/timer_list"), ".idle_sleeptime");

	return (rig_now() - atoll(strchr(idle, ':') + 1)) / 1e6;
}

static void start(const char *name)
{
	bool record_only = true;

	vm_unbind_all();
	vm_add(rig, name);
	rig_look(rig);
	vm_poke(rig, offsetof(struct lcdsim_state, record_only), &record_only, sizeof(record_only));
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
static struct cost measure(void (*action)(int round))
{
	struct cost cost = {};

	action(0);
	for (int round = 1; round <= ROUNDS; round++) {
		const struct sim_counts *counts = &rig->sim.counts;

		rig_zero_counts(rig);
		rig_sleep(rig, ROUND_MS);
		cost.cpu_ms -= cpu_ms_of(NULL, round) / ROUNDS;
		cost.cpu_ms += cpu_ms_of(action, round) / ROUNDS;
		if (!limits_kept(vm_peek(rig)))
			fail("%s broke a limit", rig->name);
		cost.wire_ms += (counts->last_strobe - counts->first_strobe) / 1e6 / ROUNDS;
		cost.bytes += (double)counts->bytes / ROUNDS;
	}
	return cost;
}

static char written[128];

/* What a script would write: mainline needs the cursor sent home. */
static void write_screen(void)
{
	const char *home = has_option(rig->name, "mainline") ? "\e[H" : "";

	rig_replace(rig, format("%s%s\n", home, written));
}

static void redraw(int round)
{
	for (int i = 0; i < 83; i++)
		written[i] = i % 21 == 20 ? '\n' : (round % 2 ? 'a' : 'A') + (i * 7 + round) % 26;
	write_screen();
}

static void tick_clock(int round)
{
	sprintf(written, "12:34:5%d\nMonday\n21 degrees\nfan off", round % 10);
	write_screen();
}

static struct cost measure_text(const char *name, void (*action)(int round))
{
	struct cost cost;

	start(name);
	cost = measure(action);
	if (strcmp(written, glass_text(&rig->sim)))
		fail("%s shows the wrong text", name);
	return cost;
}

static double slab_kib(void)
{
	const char *line;
	double total = 0;
	glob_t caches;

	/* Wait for RCU, then flush the caches that would count free objects as used. */
	rig_sleep(rig, 1000);
	glob("/sys/kernel/slab/*/shrink", 0, NULL, &caches);
	for (int pass = 0; pass < 2; pass++) {
		write_file("/proc/sys/vm/drop_caches", "2");
		rig_sleep(rig, 1000);
		for (size_t i = 0; i < caches.gl_pathc; i++)
			write_file(caches.gl_pathv[i], "1");
	}
	globfree(&caches);

	for (line = read_file("/proc/slabinfo"); line; line = strchr(line + 1, '\n')) {
		unsigned long objects, size;
		char name[64];

		if (sscanf(line, "%63s %lu %*u %lu", name, &objects, &size) == 3 &&
		    !strstr(name, "dentry") && !strstr(name, "inode"))
			total += objects * size / 1024.0;
	}
	return total;
}

static double panel_kib(const char *name)
{
	double with_panel;

	start(name);
	rig_replace(rig, "text");
	with_panel = slab_kib();
	vm_unbind_all();
	return with_panel - slab_kib();
}

static void character_panel(void)
{
	struct cost theirs = measure_text("20x4-mainline-4", redraw);
	struct cost ours = measure_text("20x4-4", redraw);

	puts("Full redraw of a 20x4 on 4 bits");
	figure("mainline hd44780, on the wire", theirs.wire_ms, "ms");
	figure("gpiolcd, on the wire", ours.wire_ms, "ms");
	judge("speed-up", theirs.wire_ms / ours.wire_ms, "times", '>', 2.7);
	figure("mainline hd44780, CPU", theirs.cpu_ms, "ms");
	figure("gpiolcd, CPU", ours.cpu_ms, "ms");
	judge("saving", theirs.cpu_ms / ours.cpu_ms, "times", '>', 20);

	puts("One digit of a clock");
	figure("mainline hd44780", measure_text("20x4-mainline-4", tick_clock).bytes, "bytes");
	judge("gpiolcd", (int)(measure_text("20x4-4", tick_clock).bytes + 0.5), "bytes", '<', 2);
}

int main(void)
{
	if (shell("modprobe hd44780"))
		fail("no mainline driver");
	character_panel();

	puts("Kernel memory");
	judge("a 20x4 panel", panel_kib("20x4-4"), "KiB", '<', 16);
	return missed;
}
