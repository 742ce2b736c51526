"""Decide whether one content model allows every order of children that another does.

A model is a regular expression over element names. Both are stepped through
together by Brzozowski derivatives, so the answer is exact.
"""

from collections import deque

from xmlschema.validators import XsdGroup

# A state is a set of continuations. A continuation is a tuple of the particles
# still to come, each with the fewest and the most times it may yet occur.


def sequence_only_in(first, second):
    """The shortest list of children that only `first` allows, or None."""
    names = sorted({element.local_name for element in first.iter_elements()})
    start = tuple(frozenset({_pending([model])}) for model in (first, second))
    seen, queue = {start}, deque([(start, [])])
    while queue:
        (ours, theirs), children = queue.popleft()
        if _may_end(ours) and not _may_end(theirs):
            return children
        for name in names:
            following = _step(ours, name), _step(theirs, name)
            if following[0] and following not in seen:
                seen.add(following)
                queue.append((following, [*children, name]))
    return None


def _pending(particles):
    return tuple((item, item.min_occurs, item.max_occurs) for item in particles)


def _may_end(state):
    return any(all(map(_may_skip, continuation)) for continuation in state)


def _may_skip(entry):
    particle, fewest, _ = entry
    return fewest == 0 or particle.is_emptiable()


def _step(state, name):
    return frozenset(rest for each in state for rest in _after(each, name))


def _after(continuation, name):
    for index, (particle, fewest, most) in enumerate(continuation):
        rest = continuation[index + 1 :]
        if most != 1:
            rest = ((particle, max(fewest - 1, 0), most and most - 1), *rest)
        if isinstance(particle, XsdGroup):
            arms = {"sequence": [particle], "choice": [[arm] for arm in particle]}
            for arm in arms[particle.model]:
                yield from (inner + rest for inner in _after(_pending(arm), name))
        elif particle.local_name == name:
            yield rest
        if not _may_skip(continuation[index]):
            return
