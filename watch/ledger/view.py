"""One picture at one moment, beside the roster and plan that give it meaning."""

from datetime import datetime, timedelta

from config.roster import Unit
from config.site import Site
from watch.facts.attention import Presence
from watch.facts.chat import Action, Enrolled, Reminded
from watch.facts.readiness import LevelSet, StormNamed
from watch.facts.records import OnWatch
from watch.ledger.picture import Picture
from watch.ledger.state import State, time_in

# A watch that is older than this when a storm opens or closes was forgotten.
LONGEST_WATCH = timedelta(hours=24)


class View:
    def __init__(self, site: Site, state: State, wall: datetime, exercise: bool = False) -> None:
        self.state, self.wall = state, wall
        # Set while a command takes effect as of an earlier message.
        self.as_of: datetime | None = None
        self.use(site)
        self.enter(exercise)

    def use(self, site: Site) -> None:
        self.site, self.plan, self.roster = site, site.plan, site.roster

    def enter(self, exercise: bool) -> None:
        self.show(self.state.picture(exercise), exercise and self.state.drill is not None)

    def show(self, picture: Picture, exercise: bool) -> None:
        self.picture, self.exercise = picture, exercise
        self.now = time_in(picture, self.as_of or self.wall)

    @property
    def level(self) -> LevelSet | None:
        return self.picture.get(LevelSet)

    @property
    def storm_began(self) -> int:
        """The entry that opened the present or last storm. What came after it belongs to that storm."""
        opened = self.picture.get(LevelSet, "", "opened")
        return opened.after if opened else 0

    @property
    def storm_edges(self) -> list[LevelSet]:
        """Each level that opened or closed a storm, oldest first."""
        return [each for each in self.picture.history(LevelSet) if each.opens_storm or each.closes_storm]

    @property
    def last_close(self) -> LevelSet | None:
        return next((each for each in reversed(self.picture.history(LevelSet)) if each.closes_storm), None)

    @property
    def storm_name(self) -> str | None:
        named = self.picture.get(StormNamed, "", str(self.level.storm)) if self.level else None
        return named.name if named else None

    def people(self, unit: Unit) -> dict[str, str]:
        """Each person's role in a unit: the settings, with the changes made from chat on top."""
        roles: dict[str, str | None] = dict.fromkeys(unit.members, "member")
        roles |= dict.fromkeys(unit.watch, "watch")
        roles |= {each.user: each.role for each in self.state.real.all(Enrolled, unit.id)}
        return {user: role for user, role in roles.items() if role}

    def roles(self, user: str) -> dict[str, str]:
        enrolled = [unit for name in self.state.real.groups(Enrolled) if (unit := self.roster.get(name))]
        units = [*self.roster.listing(user), *enrolled]
        return {unit.id: role for unit in units if (role := self.people(unit).get(user))}

    def action_behind(self, seq: int) -> Action | None:
        """The command that recorded an entry."""
        return next((each for each in self.picture.newest(Action) if each.first <= seq < each.seq), None)

    def on_duty(self, unit: Unit) -> list[str]:
        """Of those still in its room: whoever took the watch, else its watch standers, else its members."""
        room, real = self.roster.room(unit), self.state.real
        people = {
            user: role
            for user, role in self.people(unit).items()
            if (seen := real.get(Presence, room, user)) is None or seen.present
        }
        standing = [each.user for each in self.watches(unit.id) if each.user and each.user in people]
        return standing or [user for user, role in people.items() if role == "watch"] or list(people)

    def watches(self, unit: str) -> list[OnWatch]:
        """Less any that was taken a storm ago, and never left."""
        held = [each for each in self.picture.all(OnWatch, unit) if each.user]
        edges = self.storm_edges if held else []

        def is_stale(watch: OnWatch) -> bool:
            since = [each for each in edges if each.seq > watch.seq]
            over_a_storm = any(each.opens_storm for each in since[1:])
            return over_a_storm or any(each.at - watch.at > LONGEST_WATCH for each in since)

        return [each for each in held if not is_stale(each)]

    def step(self, topic: str) -> int:
        """How far the reminders on a topic have got."""
        reminded = self.picture.get(Reminded, "", topic)
        return reminded.topics[topic] if reminded else 0

    def long(self, moment: datetime) -> str:
        return moment.astimezone(self.site.zone).strftime("%H%M %Z %d %b %y").upper()

    def short(self, moment: datetime) -> str:
        local = moment.astimezone(self.site.zone)
        today = local.date() == self.now.astimezone(self.site.zone).date()
        return local.strftime("%H%M" if today else "%H%M %a %d %b").upper()
