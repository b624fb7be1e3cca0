namespace SafeTest.Features.Workers;

/// <summary>One test's worker, which it takes when it first asks for it.</summary>
internal sealed class WorkerLease
{
    private readonly Lazy<Worker> worker = new(Worker.Take);

    public Worker Worker => worker.Value;

    public Task EndAsync(bool hasFailed) => worker.IsValueCreated ? worker.Value.ReleaseAsync(hasFailed) : Task.CompletedTask;
}
