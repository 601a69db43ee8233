// SPDX-License-Identifier: GPL-2.0-only
/* gpiolcd-drm: DRM clients, fbdev and the console. */
#include <drm/drm.h>
#include <drm/drm_mode.h>
#include <linux/fb.h>
#include <stdint.h>
#include <sys/ioctl.h>
#include <sys/mman.h>

#include "busy.h"

#define WIDTH	128
#define HEIGHT	64
#define WHITE	0xffffff

struct client {
	int fd;
	__u32 crtc, connector, fb;
	__u32 *pixels;
};

static void request(int fd, unsigned long command, void *argument)
{
	if (ioctl(fd, command, argument))
		fail("ioctl %lx: %m", command);
}

/* Open the display and turn it on, black. */
static void client_start(struct client *client)
{
	struct drm_mode_card_res card = {
		.count_crtcs = 1, .crtc_id_ptr = (uintptr_t)&client->crtc,
		.count_connectors = 1, .connector_id_ptr = (uintptr_t)&client->connector,
	};
	struct drm_mode_create_dumb dumb = { .width = WIDTH, .height = HEIGHT, .bpp = 32 };
	struct drm_mode_fb_cmd fb = { .width = WIDTH, .height = HEIGHT, .bpp = 32, .depth = 24 };
	struct drm_mode_crtc crtc = { .count_connectors = 1, .mode_valid = 1 };
	struct drm_mode_get_connector connector = {};
	struct drm_mode_map_dumb map = {};

	client->fd = open("/dev/dri/card0", O_RDWR | O_CLOEXEC);
	request(client->fd, DRM_IOCTL_MODE_GETRESOURCES, &card);
	/* Once to probe, and once for the mode */
	connector.connector_id = client->connector;
	request(client->fd, DRM_IOCTL_MODE_GETCONNECTOR, &connector);
	connector = (struct drm_mode_get_connector) {
		.connector_id = client->connector, .count_modes = 1,
		.modes_ptr = (uintptr_t)&crtc.mode,
	};
	request(client->fd, DRM_IOCTL_MODE_GETCONNECTOR, &connector);

	request(client->fd, DRM_IOCTL_MODE_CREATE_DUMB, &dumb);
	map.handle = dumb.handle;
	request(client->fd, DRM_IOCTL_MODE_MAP_DUMB, &map);
	client->pixels = mmap(NULL, dumb.size, PROT_WRITE, MAP_SHARED, client->fd, map.offset);
	fb.handle = dumb.handle;
	fb.pitch = dumb.pitch;
	request(client->fd, DRM_IOCTL_MODE_ADDFB, &fb);
	client->fb = fb.fb_id;

	crtc.crtc_id = client->crtc;
	crtc.fb_id = client->fb;
	crtc.set_connectors_ptr = (uintptr_t)&client->connector;
	request(client->fd, DRM_IOCTL_MODE_SETCRTC, &crtc);
}

static void client_stop(struct client *client)
{
	munmap(client->pixels, WIDTH * HEIGHT * 4);
	close(client->fd);
}

static int damage(struct client *client, struct drm_clip_rect clip)
{
	struct drm_mode_fb_dirty_cmd dirty = {
		.fb_id = client->fb, .num_clips = 1, .clips_ptr = (uintptr_t)&clip,
	};

	return ioctl(client->fd, DRM_IOCTL_MODE_DIRTYFB, &dirty) ? errno : 0;
}

static void paint(__u32 *pixels, const __u8 *raster)
{
	for (int i = 0; i < WIDTH * HEIGHT; i++)
		pixels[i] = raster[i / 8] & 0x80 >> i % 8 ? WHITE : 0;
}

static int draw(struct client *client, unsigned int seed)
{
	paint(client->pixels, random_raster(&rig->sim, seed));
	return damage(client, (struct drm_clip_rect) { 0, 0, WIDTH, HEIGHT });
}

static bool shows(unsigned int seed)
{
	return glass_shows(rig_look(rig), random_raster(&rig->sim, seed));
}

static void set_dpms(struct client *client, int mode)
{
	__u32 ids[16];
	__u64 values[16];
	struct drm_mode_get_connector connector = {
		.connector_id = client->connector, .count_props = 16, .count_modes = 1,
		.props_ptr = (uintptr_t)ids, .prop_values_ptr = (uintptr_t)values,
		.modes_ptr = (uintptr_t)&(struct drm_mode_modeinfo) {},
	};

	request(client->fd, DRM_IOCTL_MODE_GETCONNECTOR, &connector);
	for (__u32 i = 0; i < connector.count_props; i++) {
		struct drm_mode_get_property property = { .prop_id = ids[i] };
		struct drm_mode_connector_set_property set = { mode, ids[i], client->connector };

		request(client->fd, DRM_IOCTL_MODE_GETPROPERTY, &property);
		if (!strcmp(property.name, "DPMS"))
			request(client->fd, DRM_IOCTL_MODE_SETPROPERTY, &set);
	}
}

FIXTURE(drm) {
	struct client client;
};

FIXTURE_VARIANT(drm) { const char *panel; };

ON_PANEL(drm, gpio, "g12864e-8080");
ON_PANEL(drm, spi, "g12864e-spi0");
ON_PANEL(drm, oled, "ssd1306-fast-i2c");
ON_PANEL(drm, st7920, "st7920-8");

FIXTURE_SETUP(drm)
{
	rig_start(rig, variant->panel);
	rig_replace(rig, "text");
	EXPECT_GLASS("text");
	ASSERT_NE(0, access("/sys/module/gpiolcd_drm", F_OK));
	ASSERT_EQ(0, shell("modprobe gpiolcd-drm"));
}

FIXTURE_TEARDOWN(drm)
{
	if (self->client.fd)
		client_stop(&self->client);
	EXPECT_TRUE(rig_finish(rig));
	EXPECT_EQ(0, shell("[ ! -e /sys/module/gpiolcd_drm ] || rmmod gpiolcd-drm"));
}

TEST_F(drm, a_client_owns_the_dots_and_the_text_returns)
{
	EXPECT_GLASS("text");
	client_start(&self->client);
	EXPECT_GLASS("");
	ASSERT_EQ(0, draw(&self->client, 1));
	EXPECT_TRUE(glass_shows(vm_peek(rig), random_raster(&rig->sim, 1)));

	rig_append(rig, " and more\e[LC");
	EXPECT_TRUE(shows(1));
	client_stop(&self->client);
	self->client.fd = 0;
	EXPECT_GLASS("text and more_");
}

TEST_F(drm, only_the_damage_is_sent)
{
	client_start(&self->client);
	memset(self->client.pixels, 0xff, WIDTH * HEIGHT * 4);
	rig_zero_counts(rig);
	ASSERT_EQ(0, damage(&self->client, (struct drm_clip_rect) { 13, 18, 24, 21 }));
	/* Eleven columns, or two words in each of three lines */
	EXPECT_EQ(rig->sim.model.chip == SIM_ST7920 ? 12 : 11, rig_look(rig)->counts.data_bytes);
	for (int i = 0; i < WIDTH * HEIGHT; i++) {
		int x = i % WIDTH, y = i / WIDTH;

		ASSERT_EQ(x >= 13 && x < 24 && y >= 18 && y < 21,
			  sim_dot(&rig->sim, x, y) == SIM_LIT);
	}
}

TEST_F(drm, dpms_is_sleep)
{
	client_start(&self->client);
	draw(&self->client, 1);
	set_dpms(&self->client, DRM_MODE_DPMS_OFF);
	EXPECT_TRUE(sim_asleep(rig_look(rig)));
	set_dpms(&self->client, DRM_MODE_DPMS_ON);
	EXPECT_TRUE(shows(1));
}

TEST_F(drm, knobs_repair_and_suspend_go_on_working)
{
	client_start(&self->client);
	draw(&self->client, 1);
	if (rig_look(rig)->model.chip == SIM_ST7565R) {
		rig_set(rig, "contrast", "40");
		EXPECT_EQ(40, rig_look(rig)->st7565r.volume);
	}
	RIG_POKE(rig, oled.ram[3][7], ~rig->sim.oled.ram[3][7]);
	RIG_POKE(rig, st7920.dots[3][7], ~rig->sim.st7920.dots[3][7]);
	RIG_POKE(rig, st7565r.ram[3][7], ~rig->sim.st7565r.ram[3][7]);
	EXPECT_FALSE(shows(1));
	rig_sleep(rig, 12000);
	EXPECT_TRUE(shows(1));
	vm_suspend();
	EXPECT_TRUE(shows(1));
	rig_set(rig, "invert", "1");
	EXPECT_FALSE(shows(1));
}

/* The pattern's bars are white, yellow, cyan, green, magenta, red and blue, at 75% brightness. */
TEST_F(drm, modetest_shows_its_pattern)
{
	const char *connector = "$(cd /sys/class/drm; ls -d card0-* | cut -d- -f2-)";
	FILE *modetest = popen(format("modetest -M gpiolcd -s %s:128x64 >/dev/null", connector),
			       "w");

	for (int i = 0; i < 100 && sim_dot(rig_look(rig), 9, 20) != SIM_LIT; i++)
		rig_sleep(rig, 100);
	for (int x = 9; x < WIDTH; x += 18)
		EXPECT_EQ(x < 54, sim_dot(&rig->sim, x, 20) == SIM_LIT);
	EXPECT_EQ(0, pclose(modetest));
	EXPECT_GLASS("text");
}

TEST_F(drm, a_frame_written_to_fbdev_arrives_dot_for_dot)
{
	static __u32 pixels[WIDTH * HEIGHT];
	int fd = open("/dev/fb0", O_WRONLY);

	ASSERT_EQ(0, write_file("/sys/class/graphics/fb0/blank", "0"));
	for (unsigned int seed = 1; seed <= 2; seed++) {
		paint(pixels, random_raster(&rig->sim, seed));
		ASSERT_EQ(sizeof(pixels), pwrite(fd, pixels, sizeof(pixels), 0));
		rig_sleep(rig, 500);
		EXPECT_TRUE(shows(seed));
	}
	close(fd);
	ASSERT_EQ(0, shell("rmmod gpiolcd-drm"));
	EXPECT_GLASS("text");
}

/* The console has a font of its own, so compare its cells with one another. */
static unsigned long long console_cell(int row, int column)
{
	unsigned long long dots = 0;

	for (int i = 0; i < 64; i++)
		dots = dots << 1 |
		       (sim_dot(&rig->sim, column * 8 + i % 8, row * 8 + i / 8) == SIM_LIT);
	return dots;
}

TEST_F(drm, the_console_shows_typed_text_even_as_the_module_goes)
{
	int fd = open("/dev/fb0", O_RDWR);

	request(fd, FBIOPUT_CON2FBMAP, &(struct fb_con2fbmap) { .console = 1 });
	close(fd);
	ASSERT_EQ(0, write_file("/dev/tty1", "\ec\e[?25lab a\r\n_b"));
	rig_sleep(rig, 500);
	rig_look(rig);
	EXPECT_NE(0, console_cell(0, 0));
	EXPECT_NE(console_cell(0, 0), console_cell(0, 1));
	EXPECT_EQ(0, console_cell(0, 2));
	EXPECT_EQ(console_cell(0, 0), console_cell(0, 3));
	EXPECT_EQ(console_cell(0, 1), console_cell(1, 1));
	EXPECT_EQ(0xff, console_cell(1, 0));

	ASSERT_EQ(0, shell("seq 200 > /dev/tty1 & rmmod gpiolcd-drm && wait"));
	EXPECT_GLASS("text");
}

TEST_F(drm, going_away_under_a_client)
{
	pid_t painter;

	client_start(&self->client);
	painter = start_child();
	for (int seed = 0, error; !painter; seed++) {
		error = draw(&self->client, seed);
		if (error)
			_exit(error);
	}
	rig_sleep(rig, 100);
	EXPECT_NE(0, shell("rmmod gpiolcd-drm 2>&- || rmmod gpiolcd 2>&-"));
	rig_stop(rig);
	EXPECT_EQ(ENODEV, exit_status(painter));
	EXPECT_STREQ("", glass_text(&rig->sim));

	/* The next panel gets a device of its own; a character panel gets none. */
	rig_start(rig, "16x2-4");
	EXPECT_NE(0, shell("ls /dev/dri/card* 2>&-"));
	rig_start(rig, "g12864e-spi");
	EXPECT_EQ(0, shell("ls /dev/dri/card* >/dev/null"));
}

TEST(commits_do_not_try_a_dead_bus_again_and_again)
{
	const struct lcdsim_traffic *traffic;
	struct client client;
	__s64 began, before;

	rig_start(rig, "g12864e-spi0");
	traffic = &rig->backend->state.traffic;
	ASSERT_EQ(0, shell("modprobe gpiolcd-drm"));
	client_start(&client);
	VM_FLAG(rig, bus_held_low, true);
	vm_peek(rig);
	before = traffic->transfers;
	began = rig_now();
	for (int seed = 0; seed < 30; seed++)
		EXPECT_EQ(0, draw(&client, seed));
	vm_peek(rig);
	EXPECT_LE(traffic->transfers - before, 5);
	/* The commits are slowed down too, so that the client does not spin. */
	EXPECT_GE(rig_now() - began, 1900000000);

	VM_FLAG(rig, bus_held_low, false);
	rig_sleep(rig, 10000);
	EXPECT_TRUE(shows(29));
	client_stop(&client);
	EXPECT_EQ(0, shell("rmmod gpiolcd-drm"));
}

TEST_HARNESS_MAIN
