"""A method for MCAP Explorer: each user in turn, the largest task first, takes what adds least to the system cost."""
import json
import sys
from math import hypot, sqrt


def share_out(options, vectors):
    """The t at which the top eigenvalue of sum(v v' / (t - k)) is 1, and the users' weights."""
    fixed = [option["fixedTime"] for option in options]
    q, t = [1 / sqrt(3)] * 3, 0
    for _ in range(1000):  # One step of Newton's method for t, and one of the power method for q.
        claims = [sum(a * b for a, b in zip(q, v)) for v in vectors]
        t = max(t, *(k + c * c for c, k in zip(claims, fixed)))
        weights = [c / (t - k) for c, k in zip(claims, fixed)]
        load = sum(w * c for w, c in zip(weights, claims))
        t += load * (load - 1) / sum(w * w for w in weights)
        pull = [sum(w * v[r] for w, v in zip(weights, vectors)) for r in range(3)]
        q = [p / hypot(*pull) for p in pull]
        if abs(hypot(*pull) - 1) + abs(load - 1) < 1e-10:
            break
    return t, weights


def finish_time(cap, options):
    """When a CAP that shares itself out in the best way has finished these options."""
    up, down, total = cap["uplinkHz"], cap["downlinkHz"], cap["totalHz"]
    roots = [(sqrt(o["upload"]), sqrt(o["download"]), sqrt(o["cycles"] / cap["cpuHz"])) for o in options]
    if up + down > total:  # The two bands compete for the total.
        t, weights = share_out(options, [((a + b) / sqrt(total), 0, y) for a, b, y in roots])
        sent, received = (sum(w * root[r] for w, root in zip(weights, roots)) for r in range(2))
        if total * sent / (sent + received) > up:
            down = total - up
        elif total * received / (sent + received) > down:
            up = total - down
        else:
            return t
    return share_out(options, [(a / sqrt(up), b / sqrt(down), y) for a, b, y in roots])[0]


def cost(game, chosen):
    """The system cost of some users' options: their weighted energy, plus the time of the slowest."""
    times = [option["fixedTime"] for option in chosen if option["cap"] is None]
    for cap in game["caps"]:
        here = [option for option in chosen if option["cap"] == cap["id"]]
        times.append(finish_time(cap, here) if here else 0)
    return sum(option["energyCost"] for option in chosen) + max(times)


def solve(game):
    chosen = {}
    for user in sorted(game["users"], key=lambda user: -user["options"][0]["fixedTime"]):
        chosen[user["id"]] = min(user["options"], key=lambda option: cost(game, [*chosen.values(), option]))
    return [chosen[user["id"]]["strategy"] for user in game["users"]]


if __name__ == "__main__":
    for line in sys.stdin:
        print(json.dumps({"profile": solve(json.loads(line))}), flush=True)
