namespace Portal;

/// <summary>Stands for the personnel system.</summary>
public class Leave
{
    [Overridable]
    public Task<int> DaysLeftAsync(string user) => Task.FromResult(25);
}
