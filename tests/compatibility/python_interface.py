"""Lists the Python package's public names, and the parameters of its functions, one a line."""

import inspect

import eonsim


def lines_of(name, value):
    yield name
    if inspect.isclass(value):
        for owner in value.__mro__:
            if owner.__module__.startswith("eonsim"):
                members = {**getattr(owner, "__annotations__", {}), **vars(owner)}
                for member in members:
                    if not member.startswith(("_", "n_")) or member == "__init__":  # n_: of tuples
                        yield from lines_of(f"{name}.{member}", getattr(value, member, None))
    elif inspect.isfunction(value):
        for place, parameter in enumerate(inspect.signature(value).parameters.values()):
            where = "by name" if parameter.kind is parameter.KEYWORD_ONLY else place
            yield f"{name} {where} {parameter.name}"


def interface():
    public = {name: getattr(eonsim, name) for name in eonsim.__all__}
    public |= {"gym.Env": eonsim.gym.Env, "gym.VectorEnv": eonsim.gym.VectorEnv}
    return {line for name, value in public.items() for line in lines_of(name, value)}


if __name__ == "__main__":
    print(*sorted(interface()), sep="\n")
