# What .ci/run and .ci/wide share.

step() { printf '\n== %s (at %d s)\n' "$*" "$SECONDS"; }

install_debian_packages() {
	local package missing=() sudo=()
	for package in "$@"; do
		[[ $(dpkg-query -W -f '${db:Status-Status}' "$package" 2>/dev/null) == installed ]] || missing+=("$package")
	done
	((${#missing[@]})) || return 0
	((EUID == 0)) || sudo=(sudo)
	"${sudo[@]}" apt-get update -qq
	"${sudo[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${missing[@]}"
}

# The tests once more, in another build or on another CPU. go vet has had its turn.
retest() { go test -short -vet=off "$@" ./...; }

# Most of the time goes to compiling. No step needs debugging information, and
# .ci/new-user can reuse only what was compiled with -trimpath.
GOFLAGS="$(go env GOFLAGS) -trimpath -gcflags=all=-dwarf=false"
export GOFLAGS
