// SPDX-License-Identifier: GPL-2.0-only
/*
 * The benchmark, for the instruction-counted VM. Documentation/performance.md
 * explains each figure. It fails if a goal is missed or the glass is wrong.
 */
#include <spawn.h>
#include <stdlib.h>
#include <sys/wait.h>
#include <unistd.h>

#include "bench.h"

#define BINDINGS	5
#define FRAME_BYTES	1024
#define FRAME_WITH_ADDRESSES	(FRAME_BYTES + 8 * 3)
#define BARE_LOOP	"/sys/bus/platform/drivers/bare-loop"
#define SPI_GPIO	"/sys/bus/platform/drivers/spi_gpio"

static const struct lcdsim_lines ordinary, cheap = { .cheap = true };
static const struct lcdsim_lines posted = { .posted_pace_ns = 200 };

static void draw_frame(int round)
{
	rig_draw(rig, random_raster(&rig->sim, round), FRAME_BYTES);
}

struct cost measure_frame(const char *name)
{
	struct cost cost;

	start(name);
	cost = measure(draw_frame);
	if (!glass_shows(&rig->sim, random_raster(&rig->sim, ROUNDS)))
		fail("%s shows the wrong picture", name);
	return cost;
}

/* Random bytes make no sense to the chip, so only its bus's limits count. */
static int timing_limits_broken(void)
{
	int broken = 0;

	for (int limit = SIM_CYCLE; limit <= SIM_SELECT_HOLD; limit++)
		broken += rig->sim.counts.broken[limit];
	return broken;
}

static void send_by_spi_gpio(void)
{
	int fd = open("/dev/spidev0.0", O_WRONLY);
	__u8 bytes[FRAME_WITH_ADDRESSES];

	for (size_t i = 0; i < sizeof(bytes); i++)
		bytes[i] = rand() >> 8;
	rig_write_bytes(rig, fd, bytes, sizeof(bytes));
	close(fd);
}

static void send_by_bare_loop(void)
{
	write_file(format("%s/driver_override", vm_device_path(rig->name)), "bare-loop");
	if (write_file(BARE_LOOP "/bind", rig->name) || write_file(BARE_LOOP "/unbind", rig->name))
		fail("no bare loop");
}

void connect_peer(const char *node)
{
	struct sim_model model = model_of(node);
	struct sim sim;

	vm_unbind_all();
	sim_init(&sim, &model, 0);
	vm_connect(rig, node, &sim);
	VM_FLAG(rig, record_only, true);
	vm_set_lines(rig, lines);
}

/* The mean time that another driver takes to send a frame's worth of random bytes */
static double peer_ms(void (*send)(void), double *broken)
{
	const struct sim_counts *counts = &rig->sim.counts;
	double total = 0;

	*broken = 0;
	for (int round = 0; round < ROUNDS; round++) {
		RIG_POKE(rig, counts, (struct sim_counts) {});
		send();
		if (vm_peek(rig)->counts.bytes != FRAME_WITH_ADDRESSES)
			fail("%s sent %u bytes", rig->name, counts->bytes);
		total += (counts->last_strobe - counts->first_strobe) / 1e6;
		*broken += (double)timing_limits_broken() / ROUNDS;
	}
	return total / ROUNDS;
}

static void spi_gpio(void)
{
	double broken;

	connect_peer("g12864e-kernel-spi");
	if (shell("modprobe spi-gpio && echo %s >" SPI_GPIO "/bind && %s", rig->name,
		  "echo spi0.0 >/sys/bus/spi/drivers_probe"))
		fail("no spi-gpio");
	figure("spi-gpio", peer_ms(send_by_spi_gpio, &broken), "ms");
	figure("limits that it breaks", broken, "a frame");
	write_file(SPI_GPIO "/unbind", rig->name);
}

void add_log_line(int round)
{
	if (!round)
		for (int row = 0; row < 8; row++)
			add_log_line(-1 - row);
	for (int i = 0; i < 21; i++)
		written[i] = 'A' + rand() % 26;
	rig_append(rig, format("%.21s\n", written));
}

static void graphic_frames(const char *title, struct lcdsim_lines kind)
{
	static const struct {
		const char *bus, *panel, *loop;
	} buses[] = {
		{ "4-SPI", "g12864e-spi", "g12864e-loop-spi" },
		{ "8080", "g12864e-8080", "g12864e-loop-8080" },
		{ "6800", "g12864e-6800", "g12864e-loop-6800" },
	};

	lines = kind;
	printf("Full frame of a 128x64 on %s lines, on the wire\n", title);
	spi_gpio();
	for (size_t i = 0; i < sizeof(buses) / sizeof(buses[0]); i++) {
		double ours = measure_frame(buses[i].panel).wire_ms, bare, broken;

		connect_peer(buses[i].loop);
		bare = peer_ms(send_by_bare_loop, &broken);
		if (broken)
			fail("the bare loop broke a limit");
		figure(format("a bare loop, %s", buses[i].bus), bare, "ms");
		figure(format("gpiolcd, %s", buses[i].bus), ours, "ms");
		judge("against that", ours / bare, "times", '<', 1.05);
	}
	lines = ordinary;
}

static void graphic_panel(void)
{
	graphic_frames("ordinary", ordinary);
	graphic_frames("cheap", cheap);
	graphic_frames("posted", posted);
	puts("The same on lines that are posted as before July 2024, 25 ns apart");
	lines.posted_pace_ns = 25;
	spi_gpio();
	figure("gpiolcd, 4-SPI", measure_frame("g12864e-spi").wire_ms, "ms");
	lines = ordinary;

	puts("Text on a 128x64");
	judge("one digit of a clock", measure_text("g12864e-spi", tick_clock).bytes,
	      "bytes", '<', 9);
	judge("scrolling by a full row", measure(add_log_line).bytes, "bytes", '<', 1048 / 5);
}

/* What the traced allocations that have not been freed add up to */
static double live_kib(FILE *trace)
{
	static struct { unsigned long address, size; } blocks[16384];
	size_t count = 0, total = 0;
	char line[512];

	while (fgets(line, sizeof(line), trace) && count < sizeof(blocks) / sizeof(blocks[0])) {
		const char *address = strstr(line, " ptr="), *size = strstr(line, " bytes_alloc=");

		if (!address)
			continue;
		blocks[count].address = strtoul(address + strlen(" ptr="), NULL, 16);
		for (size_t i = 0; i < count; i++)
			if (blocks[i].address == blocks[count].address)
				blocks[i].size = 0;
		if (size)
			blocks[count++].size = atol(size + strlen(" bytes_alloc="));
	}
	while (count--)
		total += blocks[count].size;
	return total / 1024.0;
}

static void trace_slab(int on)
{
	if (shell("cd " TRACING "; for event in kmalloc kfree kmem_cache_alloc kmem_cache_free; %s",
		  format("do echo %d > events/kmem/$event/enable; done", on)))
		fail("no kmem tracepoints");
}

/* Slab memory that binding allocates and that is still in use a second later */
static double binding_kib(const char *name)
{
	FILE *trace;
	double kib;

	/* Once beforehand, so that workers and caches exist. */
	start(name);
	vm_unbind_all();
	trace_slab(1);
	rig_sleep(rig, 1000);
	write_file(TRACING "/trace", "\n");
	vm_bind(name);
	rig_set(rig, "overflow", "marquee");
	/* The kernel has cached that attribute's path. Do not count that as the panel's memory. */
	write_file("/proc/sys/vm/drop_caches", "2");
	rig_sleep(rig, 1000);
	write_file(TRACING "/tracing_on", "0");
	trace_slab(0);

	trace = fopen(TRACING "/trace", "r");
	kib = live_kib(trace);
	fclose(trace);
	write_file(TRACING "/tracing_on", "1");
	return kib;
}

/* Now and then a binding pays for the growth of a table that the whole kernel shares. */
static double panel_kib(const char *name)
{
	double total = 0;

	for (int i = 0; i < BINDINGS; i++)
		total += binding_kib(name);
	return total / BINDINGS;
}

static void with_busy_flag(const char *chip, const char *timed, const char *polled)
{
	struct cost cost = measure_text(timed, redraw);

	figure(format("%s timed, on the wire", chip), cost.wire_ms, "ms");
	start(polled);
	RIG_POKE(rig, model.oscillator_khz, 270);
	/* The driver tests the busy flag anew at each initialisation or refresh. */
	rig_replace(rig, "\e[LI");
	cost = measure(redraw);
	figure(format("%s with read-back, on the wire", chip), cost.wire_ms, "ms");
	figure(format("%s with read-back, CPU", chip), cost.cpu_ms, "ms");
	figure(format("%s with read-back, polls", chip), rig->sim.counts.reads, "");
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

	judge("longest timer callback", vm_counter(rig, "longest_tick_ns") / 1e3, "us", '<', 20);

	puts("The same on posted lines");
	lines = posted;
	theirs = measure_text("20x4-mainline-4", redraw);
	ours = measure_text("20x4-4", redraw);
	lines = ordinary;
	figure("mainline hd44780, on the wire", theirs.wire_ms, "ms");
	figure("gpiolcd, on the wire", ours.wire_ms, "ms");
	figure("mainline hd44780, CPU", theirs.cpu_ms, "ms");
	figure("gpiolcd, CPU", ours.cpu_ms, "ms");
	figure("longest timer callback", vm_counter(rig, "longest_tick_ns") / 1e3, "us");

	puts("On ordinary lines with the busy flag allowed, on a 270 kHz panel");
	with_busy_flag("HD44780U", "20x4-4", "20x4-readback-4");
	with_busy_flag("SPLC780D", "20x4-splc-4", "20x4-splc-readback-4");

	puts("One digit of a clock");
	figure("mainline hd44780", measure_text("20x4-mainline-4", tick_clock).bytes, "bytes");
	judge("gpiolcd", measure_text("20x4-4", tick_clock).bytes, "bytes", '<', 2);
}

/* The time from open() to the glass, for @count lines that wrap, scroll and have escapes */
static double log_ms(int count)
{
	static const char line[] = "\e[1mGrüße\e[m, 21℃ in the\tkitchen              \r\n";
	const size_t length = sizeof(line) - 1;
	char *text = malloc(count * length + 1);
	__s64 took;

	for (int i = 0; i < count; i++)
		strcpy(text + i * length, line);
	rig_replace(rig, "");
	rig_sleep(rig, ROUND_MS);
	took = -rig_now();
	rig_replace(rig, text);
	rig_look(rig);
	took += rig_now();
	free(text);
	if (!strstr(glass_text(&rig->sim), "kitchen"))
		fail("%s shows the wrong text", rig->name);
	return took / 1e6;
}

/* The time depends on where in an update the log ends, so take the mean over several lengths. */
static void long_text(void)
{
	double once = 0, ten_times = 0;

	start("20x4-4");
	for (int count = 1700; count <= 2300; count += 100) {
		once += log_ms(count) / 7;
		ten_times += log_ms(10 * count) / 7;
	}
	puts("A long log on a 20x4");
	figure("2,000 lines", once, "ms");
	figure("20,000 lines", ten_times, "ms");
	judge("ten times the text", ten_times / once, "times", '<', 10);
}

static void spi_controller(void)
{
	struct cost banged = measure_frame("g12864e-spi"), ours = measure_frame("g12864e-spi0");

	puts("Full frame of a 128x64 on an SPI controller at 10 MHz");
	figure("its bytes", ours.bus_ms, "ms");
	figure("on the wire", ours.wire_ms, "ms");
	judge("more than its bytes", ours.wire_ms - ours.bus_ms, "ms", '<', 0.4);
	figure("CPU, bit-banged", banged.cpu_ms, "ms");
	figure("CPU", ours.cpu_ms, "ms");
	judge("saving", banged.cpu_ms / ours.cpu_ms, "times", '>', 8);
}

/* The CPU time of a span with one refresh in it, less that of an equal span with none */
static double refresh_percent(const char *name)
{
	const int period_ms = 10000;
	double cpu_ms[2];

	start(name);
	(sim_is_graphic(&rig->sim) ? draw_frame : redraw)(0);
	for (int on = 0; on < 2; on++) {
		rig_set(rig, "refresh_ms", format("%d", on * period_ms));
		rig_look(rig);
		cpu_ms[on] = -busy_ms();
		rig_sleep(rig, period_ms * 3 / 2);
		cpu_ms[on] += busy_ms();
	}
	if (vm_counter(rig, "repairs") != 1)
		fail("%s was not repaired once", name);
	return (cpu_ms[1] - cpu_ms[0]) / period_ms * 100;
}

static void self_repair(void)
{
	puts("CPU for self-repair at the default period");
	judge("20x4 on 4 bits", refresh_percent("20x4-4"), "%", '<', 0.1);
	judge("128x64 on 4-SPI", refresh_percent("g12864e-spi"), "%", '<', 0.2);
	judge("20x4 behind a backpack", refresh_percent("20x4-i2c-4"), "%", '<', 0.1);
	judge("128x64 on an SPI controller", refresh_percent("g12864e-spi0"), "%", '<', 0.1);
}

static void kernel_memory(void)
{
	puts("Kernel memory, with a backlight and a marquee");
	judge("a 16x2 on 4 bits", panel_kib("c162-light-4"), "KiB", '<', 40);
	judge("a 128x64 on 8080", panel_kib("g12864e-light-8080"), "KiB", '<', 40);
	judge("an OLED on I2C", panel_kib("ssd1306-fast-i2c"), "KiB", '<', 36);
	judge("an ST7920 on eight lines", panel_kib("st7920-light-8"), "KiB", '<', 36);
}

static double program_cpu_ms(char *program)
{
	posix_spawn_file_actions_t quiet;
	double before = busy_ms();

	posix_spawn_file_actions_init(&quiet);
	posix_spawn_file_actions_addopen(&quiet, STDOUT_FILENO, "/dev/null", O_WRONLY, 0);
	for (int round = 0; round < ROUNDS; round++) {
		int status;

		if (posix_spawn(NULL, program, &quiet, NULL,
				(char *[]){ program, "--version", NULL }, environ) ||
		    wait(&status) < 0 || status)
			fail("%s does not run", program);
	}
	return (busy_ms() - before) / ROUNDS;
}

static void start_up(void)
{
	double empty = program_cpu_ms("/empty"), ours = program_cpu_ms("/lcdctl2");

	puts("CPU for a program's whole run");
	figure("an empty one that links the same libraries", empty, "ms");
	figure("lcdctl --version", ours, "ms");
	judge("against that", ours / empty, "times", '<', 1.2);
}

/* The arguments name the parts to run; with none, all do. */
int main(int argc, char **argv)
{
	static const struct {
		const char *name;
		void (*run)(void);
	} parts[] = {
		{ "memory", kernel_memory },
		{ "character", character_panel },
		{ "text", long_text },
		{ "graphic", graphic_panel },
		{ "backpack", backpacks },
		{ "plate", rgb_plate },
		{ "built-in", built_in },
		{ "oled", oleds },
		{ "fonts", fonts },
		{ "st7920", paced_panel },
		{ "spi", spi_controller },
		{ "repair", self_repair },
		{ "lcdctl", start_up },
		{ "luma", python_peer },
	};

	if (shell("modprobe hd44780"))
		fail("no mainline driver");
	/* The kernel has work left over from booting. */
	sleep(120);
	for (size_t part = 0; part < sizeof(parts) / sizeof(parts[0]); part++) {
		bool wanted = argc == 1;

		for (int i = 1; i < argc; i++)
			wanted |= !strcmp(argv[i], parts[part].name);
		if (wanted)
			parts[part].run();
	}
	return missed;
}
