namespace SafeTest.AspNetCore.Requests;

/// <summary>Whether any request that names one test has reached this process.</summary>
internal sealed class SeenRequests
{
    public bool Any { get; set; }
}
