// SPDX-License-Identifier: GPL-2.0-only
/* The OLEDs beside mainline's ssd130x and luma.oled, and the ST7920. */
#include <stdlib.h>
#include <unistd.h>

#include "bench.h"

#define OLED		"ssd1306-fast-i2c"
#define PEER_OLED	"ssd1306-solomon-i2c"
#define WIDTH		128
#define HEIGHT		64
#define ROW_HEIGHT	8
#define FRAME_MS	(1024 * 9 / 400.0)
#define ST7920_BYTE_MS	0.083

/* What gpiolcd has shown for each round of write_line() */
static __u8 lines_shown[ROUNDS + 1][WIDTH / 8 * ROW_HEIGHT];

static FILE *luma_input;

static void make_line(int round)
{
	for (int i = 0; i < WIDTH / 6; i++)
		written[i] = (round % 2 ? 'a' : 'A') + (i * 7 + round) % 26;
	written[WIDTH / 6] = '\0';
}

static void write_line(int round)
{
	make_line(round);
	write_screen();
}

static void luma_line(int round)
{
	make_line(round);
	fprintf(luma_input, "%s\n", written);
	fflush(luma_input);
}

static void write_framebuffer(const __u8 *raster, int lines)
{
	static __u32 pixels[WIDTH * HEIGHT];
	int fd = open("/dev/fb0", O_WRONLY);

	for (int i = 0; i < WIDTH * lines; i++)
		pixels[i] = raster[i / 8] & 0x80 >> i % 8 ? 0xffffff : 0;
	rig_write_bytes(rig, fd, pixels, WIDTH * lines * sizeof(*pixels));
	close(fd);
}

static void mainline_line(int round)
{
	write_framebuffer(lines_shown[round], ROW_HEIGHT);
}

static void mainline_frame(int round)
{
	write_framebuffer(random_raster(&rig->sim, round), HEIGHT);
}

static void start_mainline(void)
{
	connect_peer(PEER_OLED);
	if (shell("modprobe ssd130x-i2c && echo %s >/sys/bus/i2c/drivers_probe",
		  vm_device(PEER_OLED)) || write_file("/sys/class/graphics/fb0/blank", "0"))
		fail("no ssd130x");
	vm_peek(rig);
	mainline_frame(0);
	rig_sleep(rig, 1000);
	RIG_POKE(rig, counts, (struct sim_counts) {});
}

void oleds(void)
{
	struct cost frame = measure_frame(OLED), line = measure_text(OLED, write_line), theirs;

	for (int round = 0; round <= ROUNDS; round++) {
		write_line(round);
		memcpy(lines_shown[round], glass_raster(rig_look(rig)), sizeof(lines_shown[0]));
	}
	puts("A 128x64 OLED on I2C at 400 kHz");
	figure("a frame, on the wire", frame.wire_ms, "ms");
	judge("against its 1024 x 9 bits", frame.wire_ms / FRAME_MS, "times", '<', 1.1);
	judge("one digit of a clock", measure_text(OLED, tick_clock).i2c_bytes, "bytes", '<', 16);
	judge("scrolling by a full row", measure(add_log_line).i2c_bytes, "bytes", '<', 200);

	start_mainline();
	figure("ssd130x, a frame on the wire", measure(mainline_frame).wire_ms, "ms");
	theirs = measure(mainline_line);
	if (memcmp(lines_shown[ROUNDS], glass_raster(&rig->sim), sizeof(lines_shown[0])))
		fail("ssd130x shows other dots");
	shell("rmmod ssd130x-i2c");
	figure("ssd130x, CPU for a line of text", theirs.cpu_ms, "ms");
	figure("gpiolcd, CPU for a line of text", line.cpu_ms, "ms");
	figure("against that", line.cpu_ms / theirs.cpu_ms, "times");
}

/* As redraw(), in whatever font the panel has */
static void fill_screen(int round)
{
	static int columns, rows;
	char text[256] = "";

	/* The first round is not counted. */
	if (!round) {
		columns = atoi(vm_get(rig, "columns"));
		rows = atoi(vm_get(rig, "rows"));
	}
	for (int i = 0; i < columns * rows; i++)
		text[i] = (round % 2 ? 'a' : 'A') + (i * 7 + round) % 26;
	rig_replace(rig, text);
}

/* @command runs in the panel's directory of attributes. */
static double screen_cpu_ms(const char *command)
{
	struct cost cost;

	start(OLED);
	if (shell("cd %s && %s", vm_attribute(rig, ""), command))
		fail("no font");
	cost = measure(fill_screen);
	if (cost.bytes < WIDTH * HEIGHT / 8 / 2)
		fail("the screen has not been filled");
	return cost.cpu_ms;
}

void fonts(void)
{
	double usual = screen_cpu_ms("true");

	puts("CPU for a screen of text on that OLED");
	figure("in the default font", usual, "ms");
	figure("at 12x16", screen_cpu_ms("echo 12x16 >font"), "ms");
	judge("in Terminus16", screen_cpu_ms("zcat /Uni2-Terminus16.psf.gz >font_file"), "ms", '<',
	      usual);
	judge("in Terminus12x6", screen_cpu_ms("zcat /Uni2-Terminus12x6.psf.gz >font_file"), "ms",
	      '<', usual);
}

/* luma's libraries replace the VM's own, so this comes last. */
void python_peer(void)
{
	struct cost cost;

	if (shell("tar -xf /usr.tar -C / && ln -sf /usr/lib/ld-linux-aarch64.so.1 /lib && %s",
		  "rm -f /usr.tar /lib/libc.so.6 && modprobe i2c-dev"))
		fail("no luma");
	connect_peer(PEER_OLED);
	luma_input = popen(format("/usr/bin/python3 /luma-lines.py %s", vm_device(PEER_OLED)), "w");
	luma_line(0);
	rig_sleep(rig, 30000);
	RIG_POKE(rig, counts, (struct sim_counts) {});
	cost = measure(luma_line);
	if (pclose(luma_input) || cost.bytes < WIDTH * HEIGHT / 8)
		fail("luma has not drawn");
	puts("luma.oled on that OLED; it sends the whole frame for any change");
	figure("on the wire", cost.wire_ms, "ms");
	figure("on the bus", cost.i2c_bytes, "bytes");
	figure("CPU for a line of text", cost.cpu_ms, "ms");
}

void paced_panel(void)
{
	struct cost frame = measure_frame("st7920-8");

	puts("An ST7920 on eight lines");
	figure("a frame, on the wire", frame.wire_ms, "ms");
	judge("against its bytes' execution time", frame.wire_ms / (frame.bytes * ST7920_BYTE_MS),
	      "times", '<', 1.05);
	judge("CPU left free meanwhile", 100 - 100 * frame.cpu_ms / frame.wire_ms, "%", '>', 85);
	judge("one digit of a clock", measure_text("st7920-8", tick_clock).bytes, "bytes", '<', 50);
}
