# Builds and installs Ogive's C library. See docs/c.md.

VERSION := $(file <VERSION)
SONAME = libogive.so.0

BUILD ?= build
PREFIX ?= /usr/local
LIBDIR ?= $(PREFIX)/lib
INCLUDEDIR ?= $(PREFIX)/include

GO ?= go
OBJCOPY ?= $(shell $(CC) $(CFLAGS) -print-prog-name=objcopy)
CFLAGS ?= -O2 -Wall -Wextra

# No option may change a result. src/exact.h explains these two lists.
exact_flags := $(strip $(file <src/exact.flags)) -fPIC
refused := $(filter $(addsuffix %,$(file <src/refused.flags)),$(CC) $(CPPFLAGS) $(CFLAGS) $(LDFLAGS))
$(if $(refused),$(error Ogive cannot be built with $(refused)))

# A program keeps its control-flow protection only if all that it links has it. CFLAGS may turn it off.
protection_x86_64 = -fcf-protection
protection_aarch64 = -mbranch-protection=standard
protection := $(protection_$(firstword $(subst -, ,$(shell $(CC) $(CFLAGS) -dumpmachine 2>/dev/null))))

system_libs = -lm
headers = include/ogive.h include/cdflib.h

# The generator writes these. Where GENERATED names a folder that has them, Go is not needed.
GENERATED ?= $(BUILD)/generated
generated = $(addprefix $(GENERATED)/,generated.h one.inc blocks.inc tables.c kernels.S)
generator := $(filter-out %_test.go,$(wildcard $(addprefix ../avo/,go.* *.go */*.go */*/*.go coeff/*.txt)))
objects = $(patsubst src/%.c,$(BUILD)/obj/%.o,$(wildcard src/*.c)) $(BUILD)/obj/tables.o $(BUILD)/obj/kernels.o
compile = $(CC) -Iinclude -Isrc -I$(GENERATED) $(protection) -ffunction-sections -fdata-sections $(CPPFLAGS) $(CFLAGS) -std=c11 $(exact_flags) -c -o $@ $<
# Without the last two, fast-math options link code that turns on flush-to-zero in the whole process.
# They are for the link alone: -fno-unsafe-math-optimizations makes clang write slow, trapping code.
link = $(CC) $(CFLAGS) $(LDFLAGS) $(exact_flags) -fno-unsafe-math-optimizations -O2

.PHONY: all generate install uninstall bench bench-single clean
.DELETE_ON_ERROR:

all: $(BUILD)/libogive.so $(BUILD)/libogive.a $(headers:include/%=$(BUILD)/%)

$(BUILD)/obj:
	mkdir -p $@

$(BUILD)/%.h: include/%.h | $(BUILD)/obj
	cp $< $@

generate: $(generated)

$(generated) &: $(generator)
	$(GO) run -C ../avo . -c $(abspath $(GENERATED))

$(BUILD)/obj/%.o: src/%.c $(wildcard src/*.h src/*.inc src/*.flags) $(headers) $(generated) | $(BUILD)/obj
	$(compile)

$(BUILD)/obj/tables.o: $(GENERATED)/tables.c $(wildcard src/*.h) | $(BUILD)/obj
	$(compile)

$(BUILD)/obj/kernels.o: $(GENERATED)/kernels.S src/protection.h | $(BUILD)/obj
	$(compile)

$(BUILD)/$(SONAME): $(objects) src/exports.map
	$(link) -shared -Wl,-soname,$(SONAME),--version-script=src/exports.map -o $@ $(objects) $(system_libs)

$(BUILD)/libogive.so: $(BUILD)/$(SONAME)
	ln -sf $(SONAME) $@

# As one object, the archive can keep its other symbols to itself. DCDFLIB's
# routines are weak, so that they yield to a program's own DCDFLIB. A sanitizer's
# runtime is for the program to link.
$(BUILD)/libogive.a: $(objects)
	$(CC) $(CFLAGS) $(exact_flags) -fno-sanitize=all -r -nostdlib -o $(BUILD)/obj/ogive.o $^
	$(OBJCOPY) --wildcard --keep-global-symbol='ogive_*' --localize-hidden --keep-global-symbol='c[du][fm]*' --weaken-symbol='c[du][fm]*' $(BUILD)/obj/ogive.o
	rm -f $@
	$(AR) rcs $@ $(BUILD)/obj/ogive.o

install: all
	install -d "$(DESTDIR)$(INCLUDEDIR)" "$(DESTDIR)$(LIBDIR)/pkgconfig"
	install -m 644 $(headers) "$(DESTDIR)$(INCLUDEDIR)"
	install -m 644 $(BUILD)/libogive.a "$(DESTDIR)$(LIBDIR)"
	install -m 755 $(BUILD)/$(SONAME) "$(DESTDIR)$(LIBDIR)"
	ln -sf $(SONAME) "$(DESTDIR)$(LIBDIR)/libogive.so"
	sed -e 's|@PREFIX@|$(PREFIX)|' -e 's|@LIBDIR@|$(LIBDIR:$(PREFIX)/%=$${prefix}/%)|' \
		-e 's|@INCLUDEDIR@|$(INCLUDEDIR:$(PREFIX)/%=$${prefix}/%)|' -e 's|@VERSION@|$(VERSION)|' \
		-e 's|@SYSTEM_LIBS@|$(system_libs)|' ogive.pc.in >"$(DESTDIR)$(LIBDIR)/pkgconfig/ogive.pc"
	chmod 644 "$(DESTDIR)$(LIBDIR)/pkgconfig/ogive.pc"

uninstall:
	rm -f $(foreach file,$(notdir $(headers)),"$(DESTDIR)$(INCLUDEDIR)/$(file)")
	rm -f $(foreach file,libogive.a libogive.so $(SONAME) pkgconfig/ogive.pc,"$(DESTDIR)$(LIBDIR)/$(file)")

$(BUILD)/obj/timer $(BUILD)/obj/single: $(BUILD)/obj/%: bench/c/%.c $(BUILD)/libogive.so
	$(CC) -std=c11 -Iinclude -Isrc $(CFLAGS) -o $@ $< -L$(BUILD) -logive -lm -ldl -Wl,-rpath,'$$ORIGIN/..'

bench: $(BUILD)/obj/timer
	$(GO) run ./bench -timer $< $(BENCHFLAGS)

# Debian's libmath-cephes-perl holds Cephes, in a library that needs Perl's. Its libnifticdf-dev holds DCDFLIB.
system_libdir = /usr/lib/$(shell $(CC) -print-multiarch)
PEERS ?= $(firstword $(wildcard $(system_libdir)/libperl.so.*)) $(wildcard $(system_libdir)/perl5/*/auto/Math/Cephes/Cephes.so) libnifticdf.so
ROUNDS ?= 5

bench-single: $(BUILD)/obj/single
	$< $(ROUNDS) $(PEERS)

clean:
	rm -rf $(addprefix $(BUILD)/,obj generated libogive.a libogive.so $(SONAME) $(notdir $(headers)))
