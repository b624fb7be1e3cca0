namespace Crew.Services;

public sealed record FlagSet(bool IsAdmin, bool ShowAges);

public static class Flags
{
    [Overridable]
    public static FlagSet Current => new(IsAdmin: false, ShowAges: true);
}
