namespace Crew.Services;

public sealed record Person(string Name, int Age, string Role = "Deckhand");

/// <summary>Stands in for a slow directory service.</summary>
public sealed class PeopleApi
{
    private const int PageSize = 4;

    private static readonly Person[] Everyone =
    [
        new("Amara Stone", 41, "Harbour master"),
        new("Jonas Reed", 29, "Pilot"),
        new("Mei Calloway", 35, "Crane operator"),
        new("Tomás Finch", 52, "Engineer"),
        new("Ingrid Vale", 24),
        new("Kwame Hollis", 38, "Dispatcher"),
    ];

    [Overridable]
    public async Task<Person[]> FetchAsync(int page, CancellationToken cancellation = default)
    {
        await Task.Delay(300, cancellation);
        return [.. Everyone.Skip((page - 1) * PageSize).Take(PageSize)];
    }
}
