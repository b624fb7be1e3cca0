namespace SafeTest.Features.Workers;

/// <summary>One test's worker, which it takes when it first asks for it.</summary>
internal sealed class WorkerLease(WorkerPool pool)
{
    private readonly Lazy<Worker> worker = new(pool.Take);

    public Worker Worker => worker.Value;

    public Task EndAsync(bool hasFailed) => worker.IsValueCreated ? pool.ReturnAsync(worker.Value, hasFailed) : Task.CompletedTask;
}
