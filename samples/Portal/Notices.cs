namespace Portal;

public static class Notices
{
    [Overridable]
    public static string Today => "No notices today.";
}
