namespace SafeTest.AspNetCore.Requests;

/// <summary>What has reached this process in one test's name.</summary>
internal sealed class SeenRequests
{
    public bool Any { get; set; }

    public bool HasCircuit { get; set; }
}
