// Written by `npm run generate:client` from the OpenAPI document. Do not edit.
export interface paths {
    "/v1/openapi.json": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Describe this API */
        get: operations["getOpenApi"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/health": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Check the server */
        get: operations["getHealth"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/models": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List the models */
        get: operations["listModels"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/models/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Describe a model
         * @description Its presets, outcomes and example requests, and each parameter with its bounds and source.
         */
        get: operations["getModel"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/places": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List the places
         * @description A request names one by its id, as `place`.
         */
        get: operations["listPlaces"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/places/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Describe a place
         * @description Its observations and their sources, its fit beside each, and its caveats.
         */
        get: operations["getPlace"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/runs": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List your runs
         * @description Newest first, without their requests and results. Progress here may be 10 s old.
         */
        get: operations["listRuns"];
        put?: never;
        /**
         * Run an analysis
         * @description A run is named by its content, so asking twice computes once and costs no more quota. Posting a failed or canceled run starts it again.
         */
        post: operations["createRun"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/runs/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read a run
         * @description It never starts work. `result` is null until the run has succeeded. Before that, a comparison has `provisional` outcomes.
         */
        get: operations["getRun"];
        put?: never;
        post?: never;
        /**
         * Delete a run
         * @description It stops any work on it. The operator may delete any run that is public. A run that a brief uses cannot be deleted.
         */
        delete: operations["deleteRun"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/runs/{id}/events": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Follow a run
         * @description Server-sent events: `progress` with `{done, total}` and any `provisional` outcomes, then `succeeded`, `failed` or `canceled` with the run's summary. If the stream ends before that, connect again.
         */
        get: operations["getRunEvents"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/runs/{id}/results.csv": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Download a run's figures
         * @description One figure a row, unrounded. A row without a year covers the whole projection.
         */
        get: operations["getRunCsv"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/runs/{id}/charts": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List a run's charts */
        get: operations["listRunCharts"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/runs/{id}/charts/{name}.svg": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Draw one of a run's charts */
        get: operations["getRunChart"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/runs/{id}/cancel": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Cancel a run
         * @description It needs the owner's key, or the `cancelToken` in the body or the query. The operator may cancel any run that is public.
         */
        post: operations["cancelRun"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/runs/{id}/share": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Share a run
         * @description The token goes in `?token=` and lets its holder read this run alone. It stays the same until revoked.
         */
        post: operations["shareRun"];
        /** Revoke a run's share token */
        delete: operations["unshareRun"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/economics/dalys": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * DALYs lost to one infection
         * @description Years of life lost and lived with disability, with and without ART. Every field has a default.
         */
        post: operations["calculateDalys"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/economics/prep-cost": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * The cost of one person-year of PrEP
         * @description Built up from the prices of the drug, tests, staff and outreach. Every field has a default.
         */
        post: operations["calculatePrepCost"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/economics/frontier": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * The efficiency frontier of any strategies
         * @description In order of cost, with strong and extended dominance.
         */
        post: operations["rankStrategies"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/datasets": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List your datasets
         * @description Every version, newest first.
         */
        get: operations["listDatasets"];
        put?: never;
        /**
         * Upload a dataset
         * @description The body is the file itself: CSV, TSV or XLSX. What is ambiguous gets a 422 whose `choices` are query options that would settle it.
         */
        post: operations["createDataset"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/datasets/template.csv": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Download a file to fill in */
        get: operations["getDatasetTemplate"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/datasets/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read a dataset
         * @description By its id, or by its name for the newest version.
         */
        get: operations["getDataset"];
        put?: never;
        post?: never;
        /**
         * Delete a dataset
         * @description An id deletes one version, and a name all of them. Runs fitted to it keep their own copy of its figures.
         */
        delete: operations["deleteDataset"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/briefs": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List the briefs */
        get: operations["listBriefs"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/briefs/{slug}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Read a brief */
        get: operations["getBrief"];
        /**
         * Publish a brief
         * @description Any key's runs, once they have succeeded. They are public, and do not expire, until it is withdrawn. It needs the operator's key.
         */
        put: operations["publishBrief"];
        post?: never;
        /**
         * Withdraw a brief
         * @description With all its editions. Runs that were private are so again. It needs the operator's key.
         */
        delete: operations["withdrawBrief"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/schedules": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List your schedules
         * @description Each with the last 5 entries of its history.
         */
        get: operations["listSchedules"];
        put?: never;
        /**
         * Schedule a run
         * @description When due, it takes the newest version of a dataset named in it, and runs on the current engine.
         */
        post: operations["createSchedule"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/schedules/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Read a schedule */
        get: operations["getSchedule"];
        put?: never;
        post?: never;
        /** Delete a schedule */
        delete: operations["deleteSchedule"];
        options?: never;
        head?: never;
        /**
         * Change or pause a schedule
         * @description Fields that are left out stay as they are. Null takes `calibrate` or `brief` away.
         */
        patch: operations["changeSchedule"];
        trace?: never;
    };
    "/v1/schedules/{id}/trigger": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Run a schedule now
         * @description Also when it is paused. Its next due time stays as it is. While it is running, this answers with that entry and starts no other.
         */
        post: operations["triggerSchedule"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/webhooks": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List your webhooks
         * @description Each with its last 20 deliveries.
         */
        get: operations["listWebhooks"];
        put?: never;
        /**
         * Add a webhook
         * @description It gets `run.succeeded`, `run.failed` and `schedule.ran`, signed as Standard Webhooks prescribes.
         */
        post: operations["createWebhook"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/webhooks/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post?: never;
        /** Remove a webhook */
        delete: operations["deleteWebhook"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/keys": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List the keys
         * @description It needs the operator's key.
         */
        get: operations["listKeys"];
        put?: never;
        /**
         * Make a key
         * @description It needs the operator's key.
         */
        post: operations["createKey"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/keys/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post?: never;
        /**
         * Revoke a key
         * @description Its runs under way are canceled, and its public runs become private unless a brief uses them. Its streams, schedules, webhooks and share tokens stop. It needs the operator's key.
         */
        delete: operations["revokeKey"];
        options?: never;
        head?: never;
        /**
         * Change a key's name or quotas
         * @description It needs the operator's key.
         */
        patch: operations["changeKey"];
        trace?: never;
    };
    "/v1/keys/{id}/data": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post?: never;
        /**
         * Delete a revoked key's data
         * @description Its datasets, schedules and runs. A run that a brief uses stays until the brief is withdrawn. It needs the operator's key.
         */
        delete: operations["purgeKey"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/usage": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * See what is used of your quotas
         * @description The operator sees every account.
         */
        get: operations["getUsage"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
}
export interface webhooks {
    event: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * What a webhook receives
         * @description Signed in `webhook-id`, `webhook-timestamp` and `webhook-signature`, as Standard Webhooks prescribes.
         */
        post: operations["receiveEvent"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
}
export interface components {
    schemas: {
        WebhookEvent: {
            /** @enum {string} */
            type: "run.succeeded" | "run.failed";
            /** Format: date-time */
            timestamp: string;
            data: components["schemas"]["RunSummary"];
        } | {
            /** @enum {string} */
            type: "schedule.ran";
            /** Format: date-time */
            timestamp: string;
            data: {
                scheduleId: string;
                brief: string | null;
                /** Format: date-time */
                dueAt: string;
                /** @enum {string} */
                status: "running" | "succeeded" | "failed";
                calibrationId: string | null;
                runId: string | null;
                /** @description Whether a headline figure is new or differs from the last success's. */
                changed: boolean | null;
                differences: {
                    /** @description The scenario, sweep point or parameter that the figure belongs to. */
                    subject: string;
                    figure: string;
                    before: number | null;
                    after: number | null;
                }[];
                error: components["schemas"]["Problem"] | null;
            };
        };
        RunSummary: {
            id: string;
            /** @enum {string} */
            status: "queued" | "running" | "succeeded" | "failed" | "canceled";
            model: string;
            analysis: string;
            engineVersion: string;
            /** @description Whether anyone with the id can read it. */
            public: boolean;
            progress: components["schemas"]["Progress"];
            /** Format: date-time */
            createdAt: string;
            /** Format: date-time */
            finishedAt: string | null;
            /** Format: date-time */
            expiresAt: string | null;
            error: components["schemas"]["Problem"] | null;
        };
        Progress: {
            done: number;
            /** @description An estimate until a search has ended. */
            total: number;
        };
        /** @description RFC 9457 problem details. */
        Problem: {
            type: string;
            title: string;
            status: number;
            detail: string;
            errors: {
                /** @description A JSON pointer into the body, or to a query parameter by its name. */
                pointer: string;
                code: components["schemas"]["FaultCode"];
                detail: string;
                /** @description The names and numbers that `detail` is made from. */
                values: {
                    [key: string]: unknown;
                };
                choices?: string[];
                /** @description For each choice about a file, how many observations it would keep. Null if that is not yet known. */
                keeps?: {
                    [key: string]: number | null;
                };
            }[];
        };
        /** @description Later versions may add codes. */
        FaultCode: ("adherence-classes-empty" | "analysis-unknown" | "brief-needs-runs" | "brief-run-not-found" | "brief-run-not-succeeded" | "budget-or-target" | "calibration-not-found" | "calibration-not-succeeded" | "calibration-of-other-model" | "calibration-of-other-preset" | "calibration-other-analysis" | "calibration-run-not-found" | "changes-defeat-levers" | "chart-unknown" | "columns-overlap" | "cron-invalid" | "cron-never-due" | "dataset-needs-key" | "dataset-not-stored" | "dataset-to-fit-not-found" | "degree-shares-exceed-whole" | "draw-clashes" | "equations-unsolvable" | "every-lever-fixed" | "field-invalid" | "field-not-a-choice" | "field-required" | "field-too-large" | "field-too-long" | "field-too-short" | "field-too-small" | "field-unknown" | "field-wrong-type" | "file-empty" | "file-not-a-table" | "file-too-large" | "free-count" | "free-mode-outside-range" | "free-not-quantity" | "free-population-size" | "free-range-empty" | "free-spread-unsuited" | "free-start-clashes" | "free-whole-number" | "free-without-effect" | "free-without-practice" | "group-coverage-ignored" | "invalid-column-option" | "invalid-dataset-option" | "invalid-unit-option" | "invalid-where-option" | "json-name-too-long" | "json-too-deep" | "json-too-many-items" | "json-too-many-values" | "lever-also-fixed" | "method-unsuited" | "model-required" | "model-unknown" | "negative-target" | "network-lacks-first-partners" | "network-lacks-matching-roles" | "network-lacks-one-time-rates" | "network-lacks-other-races" | "network-target-missed" | "no-figures" | "no-row-matches" | "no-row-matches-all" | "no-rows" | "no-table" | "no-year" | "nothing-fits" | "nothing-left-to-fit" | "nothing-predictable" | "nothing-read" | "observation-outside-interval" | "observations-and-dataset" | "observations-required" | "observed-share-over-one" | "overall-coverage-ignored" | "parameter-cannot-change" | "parameter-not-a-choice" | "parameter-not-a-flag" | "parameter-not-a-list" | "parameter-not-text" | "parameter-only-changes" | "parameter-out-of-bounds" | "parameter-unknown" | "place-of-other-model" | "place-repeated" | "place-unknown" | "place-with-other-setting" | "place-within-another" | "places-with-one-setting" | "practice-too-long" | "preset-unknown" | "ramp-values-clash" | "range-empty" | "ranges-count" | "request-not-an-object" | "row-does-not-end" | "run-too-large" | "run-too-long" | "scenario-given-twice" | "scenario-name-repeated" | "scenario-named-baseline" | "scenario-required" | "scenario-unnamed" | "schedule-calibrate-expected" | "schedule-calibration-given" | "schedule-models-differ" | "schedule-places-with-fit" | "schedule-setting-twice" | "shares-exceed-whole" | "start-year-set-by-practice" | "start-year-too-early" | "stored-without-code" | "stray-quotation-mark" | "target-over-one" | "timing-has-no-duration" | "timing-starts-too-late" | "too-many-figures" | "too-many-observations-for-method" | "too-many-points" | "too-many-simulated-people" | "unknown-column" | "unknown-encoding" | "unknown-lever" | "unknown-sheet" | "values-out-of-order" | "varied-and-changed" | "vary-count" | "webhook-has-credentials" | "webhook-not-a-url" | "webhook-not-https" | "webhook-not-public" | "which-column" | "which-decimal-mark" | "which-encoding" | "which-figure" | "which-figures" | "which-incidence-unit" | "which-measure" | "which-rows" | "which-sheet" | "which-unit" | "which-year-column" | "workbook-damaged" | "workbook-size-misstated" | "workbook-too-large" | "workbook-too-many-parts") | string;
        ModelSummary: {
            id: string;
            title: string;
            /** @enum {string} */
            kind: "compartmental" | "network";
            setting: string;
            citation: string;
        };
        ModelDescription: {
            id: string;
            title: string;
            /** @enum {string} */
            kind: "compartmental" | "network";
            setting: string;
            citation: string;
            about: {
                purpose: string;
                people: string;
                limits: string[];
                /** @description For a parameter, the limit that matters most to a scenario that changes it. */
                limitsOfChanges?: {
                    [key: string]: string;
                };
                departures: string[];
                /** @description What the model's paper found for these scenarios. */
                published?: {
                    preset: string;
                    years: number;
                    changes: components["schemas"]["Values"];
                    /** @enum {string} */
                    outcome: "infectionsAverted" | "shareAverted" | "incidenceReduction";
                    value: number;
                    low?: number;
                    high?: number;
                    note?: string;
                }[];
                /** @description Another study's cost per DALY in the same place. */
                valueInContext?: string;
                /** @description The evidence cannot rank options that differ in these parameters. */
                unranked?: {
                    parameters: string[];
                    sentence: string;
                };
                structure: {
                    boxes: {
                        id: string;
                        label: string;
                        column: number;
                        row: number;
                    }[];
                    arrows: {
                        from: string;
                        to: string;
                        label?: string;
                    }[];
                    caption: string;
                };
            };
            /** @description The preset whose defaults `parameters` shows. */
            preset: string;
            presets: {
                id: string;
                title: string;
                description: string;
                place: string;
                inputYears: string;
                startYear: number | null;
                /** @description It applies after `parameters` and before a request's own. */
                currentPractice: {
                    changes: components["schemas"]["Values"];
                    years: number;
                } | null;
            }[];
            /** @description Whether it is fitted to the places of `/v1/places`, and not rebuilt from a paper. */
            hasPlaces: boolean;
            outcomes: {
                name: string;
                label: string;
                unit: string;
            }[];
            groups: {
                dimension: string;
                group: string;
                label: string;
            }[];
            examples: components["schemas"]["RunRequestWithModel"][];
            years: number;
            replicates: number;
            featured: string[];
            /** @description What `optimize` may move. */
            levers: string[];
            /** @description What `calibrate` fits by default. */
            free: {
                [key: string]: {
                    min: number;
                    max: number;
                };
            };
            /** @description The current practice of a fitted setting. */
            presentCare: {
                [key: string]: number | string | boolean | string[];
            };
            parameters: components["schemas"]["Parameter"][];
        };
        /** @description Parameter names, as the model's catalog entry lists them, and their values. */
        Values: {
            [key: string]: number | string | boolean | string[];
        };
        RunRequestWithModel: components["schemas"]["RunRequest"] & {
            model: string;
        };
        RunRequest: components["schemas"]["CompareRequest"] | components["schemas"]["SweepRequest"] | components["schemas"]["SensitivityRequest"] | components["schemas"]["OptimizeRequest"] | components["schemas"]["CalibrateRequest"] | components["schemas"]["PlacesRequest"];
        CompareRequest: {
            /** @description A model's id. It may be left out where the setting is a place. */
            model?: string;
            /** @description A place's id, such as `us-ga`, in place of a preset or a calibration. */
            place?: string;
            /** @description One of the model's presets; by default its first. */
            preset?: string;
            /** @description The id of a calibrate run to take the setting from. */
            calibration?: string;
            /** @description The setting: values that hold from the beginning, through the history or burn-in. */
            parameters?: {
                [key: string]: number | string | boolean | string[];
            };
            /** @description What every arm has had for `years` more years before the projection. */
            currentPractice?: {
                changes: components["schemas"]["Values"];
                years: number;
            };
            /** @description The length of the projection; by default the model's own. */
            years?: number;
            /** @description Simulations of each arm: by default 1 for a compartmental model and 32 for a network. */
            replicates?: number;
            /** @description Chooses the random numbers; by default 1. */
            seed?: number;
            /** @description Each replicate draws from the fitted posterior and the plausible ranges. The default with several replicates of a compartmental model or a fitted setting. */
            drawParameters?: boolean;
            /** @description Lets anyone with its id read a run that was made with a key. */
            public?: boolean;
            /** @enum {string} */
            analysis?: "compare";
            /** @description Changes from the projection's start, or as their `timing` says. An arm named `baseline`, with none, always comes first. */
            scenarios?: {
                name: string;
                changes?: components["schemas"]["Values"];
                timing?: components["schemas"]["Timing"];
            }[];
        };
        Timing: {
            /** @description The changes begin after this many years; by default 0. */
            delayYears?: number;
            /** @description Numbers move in equal yearly steps, and arrive in the last of these years. A choice switches at once. */
            rampYears?: number;
            /** @description This long after the changes begin, the values that were in force return; by default never. */
            durationYears?: number | null;
        };
        SweepRequest: {
            /** @description A model's id. It may be left out where the setting is a place. */
            model?: string;
            /** @description A place's id, such as `us-ga`, in place of a preset or a calibration. */
            place?: string;
            /** @description One of the model's presets; by default its first. */
            preset?: string;
            /** @description The id of a calibrate run to take the setting from. */
            calibration?: string;
            /** @description The setting: values that hold from the beginning, through the history or burn-in. */
            parameters?: {
                [key: string]: number | string | boolean | string[];
            };
            /** @description What every arm has had for `years` more years before the projection. */
            currentPractice?: {
                changes: components["schemas"]["Values"];
                years: number;
            };
            /** @description The length of the projection; by default the model's own. */
            years?: number;
            /** @description Simulations of each arm: by default 1 for a compartmental model and 32 for a network. */
            replicates?: number;
            /** @description Chooses the random numbers; by default 1. */
            seed?: number;
            /** @description Each replicate draws from the fitted posterior and the plausible ranges. The default with several replicates of a compartmental model or a fitted setting. */
            drawParameters?: boolean;
            /** @description Lets anyone with its id read a run that was made with a key. */
            public?: boolean;
            /** @enum {string} */
            analysis: "sweep";
            /** @description One or two parameters, each with its values. Every combination is a point. */
            vary: {
                [key: string]: (number | string | boolean | string[])[];
            };
            /** @description Changes common to every point. */
            changes?: {
                [key: string]: number | string | boolean | string[];
            };
            timing?: components["schemas"]["Timing"];
        };
        SensitivityRequest: {
            /** @description A model's id. It may be left out where the setting is a place. */
            model?: string;
            /** @description A place's id, such as `us-ga`, in place of a preset or a calibration. */
            place?: string;
            /** @description One of the model's presets; by default its first. */
            preset?: string;
            /** @description The id of a calibrate run to take the setting from. */
            calibration?: string;
            /** @description The setting: values that hold from the beginning, through the history or burn-in. */
            parameters?: {
                [key: string]: number | string | boolean | string[];
            };
            /** @description What every arm has had for `years` more years before the projection. */
            currentPractice?: {
                changes: components["schemas"]["Values"];
                years: number;
            };
            /** @description The length of the projection; by default the model's own. */
            years?: number;
            /** @description Simulations of each arm: by default 1 for a compartmental model and 32 for a network. */
            replicates?: number;
            /** @description Chooses the random numbers; by default 1. */
            seed?: number;
            /** @description Each replicate draws from the fitted posterior and the plausible ranges. The default with several replicates of a compartmental model or a fitted setting. */
            drawParameters?: boolean;
            /** @description Lets anyone with its id read a run that was made with a key. */
            public?: boolean;
            /** @enum {string} */
            analysis: "sensitivity";
            /** @description The one scenario to study. */
            scenarios: {
                name: string;
                changes?: components["schemas"]["Values"];
                timing?: components["schemas"]["Timing"];
            }[];
            /**
             * @description The figure to follow.
             * @enum {string}
             */
            outcome?: "infectionsAverted" | "dalysAverted" | "shareAverted" | "incidenceReduction" | "infections" | "deaths" | "incidence" | "prevalence" | "prepYears" | "prepUsersShare" | "numberNeededToTreat" | "cost" | "programCost" | "incrementalCost" | "costPerDalyAverted" | "netMonetaryBenefit";
            /** @description The parameters to vary; by default those with a plausible range. */
            ranges?: {
                [key: string]: {
                    min: number;
                    max: number;
                };
            };
            /** @description Points in the Latin hypercube. */
            samples?: number;
        };
        OptimizeRequest: {
            /** @description A model's id. It may be left out where the setting is a place. */
            model?: string;
            /** @description A place's id, such as `us-ga`, in place of a preset or a calibration. */
            place?: string;
            /** @description One of the model's presets; by default its first. */
            preset?: string;
            /** @description The id of a calibrate run to take the setting from. */
            calibration?: string;
            /** @description The setting: values that hold from the beginning, through the history or burn-in. */
            parameters?: {
                [key: string]: number | string | boolean | string[];
            };
            /** @description What every arm has had for `years` more years before the projection. */
            currentPractice?: {
                changes: components["schemas"]["Values"];
                years: number;
            };
            /** @description The length of the projection; by default the model's own. */
            years?: number;
            /** @description Simulations of each arm: by default 1 for a compartmental model and 32 for a network. */
            replicates?: number;
            /** @description Chooses the random numbers; by default 1. */
            seed?: number;
            /** @description Each replicate draws from the fitted posterior and the plausible ranges. The default with several replicates of a compartmental model or a fitted setting. */
            drawParameters?: boolean;
            /** @description Lets anyone with its id read a run that was made with a key. */
            public?: boolean;
            /** @enum {string} */
            analysis: "optimize";
            /** @description A cap on `programCost`. */
            budget?: number;
            /** @description In place of a budget: what to reach for the least money. */
            target?: {
                /** @enum {string} */
                outcome: "infectionsAverted" | "dalysAverted" | "shareAverted" | "incidenceReduction";
                value: number;
            };
            /**
             * @description What a budget should buy the most of; by default `infectionsAverted`.
             * @enum {string}
             */
            objective?: "infectionsAverted" | "dalysAverted";
            /** @description Some of the model's levers; by default all. */
            levers?: string[];
            /** @description Changes that go with every use of the levers, such as a product. */
            changes?: {
                [key: string]: number | string | boolean | string[];
            };
            timing?: components["schemas"]["Timing"];
        };
        CalibrateRequest: {
            /** @description A model's id. It may be left out where the setting is a place. */
            model?: string;
            /** @description A place's id, such as `us-ga`, in place of a preset or a calibration. */
            place?: string;
            /** @description One of the model's presets; by default its first. */
            preset?: string;
            /** @description The id of a calibrate run to take the setting from. */
            calibration?: string;
            /** @description The setting: values that hold from the beginning, through the history or burn-in. */
            parameters?: {
                [key: string]: number | string | boolean | string[];
            };
            /** @description What every arm has had for `years` more years before the projection. */
            currentPractice?: {
                changes: components["schemas"]["Values"];
                years: number;
            };
            /** @description The length of the projection; by default the model's own. */
            years?: number;
            /** @description Simulations of each arm: by default 1 for a compartmental model and 32 for a network. */
            replicates?: number;
            /** @description Chooses the random numbers; by default 1. */
            seed?: number;
            /** @description Each replicate draws from the fitted posterior and the plausible ranges. The default with several replicates of a compartmental model or a fitted setting. */
            drawParameters?: boolean;
            /** @description Lets anyone with its id read a run that was made with a key. */
            public?: boolean;
            /** @enum {string} */
            analysis: "calibrate";
            /** @description The figures to fit, in place of a dataset. */
            observations?: components["schemas"]["Observation"][];
            /** @description A dataset's id, or its name for the newest version. */
            dataset?: string;
            /** @description The parameters to fit, with their prior ranges; by default the model's choice for these measures. */
            free?: {
                [key: string]: {
                    min: number;
                    max: number;
                    mode?: number;
                    /** @description Makes the prior normal around `mode`, with this standard deviation: of the logarithm, if `min` is above 0. */
                    spread?: number;
                };
            };
            /**
             * @description By default, the one that suits the model.
             * @enum {string}
             */
            method?: "least-squares" | "melding" | "abc-smc";
            /** @description The fitted setting's name, such as the city. */
            name?: string;
            /** @description The year in which its projections start. */
            startYear?: number;
        };
        Observation: {
            year: number;
            /** @enum {string} */
            measure: "population" | "peopleWithHiv" | "peopleDiagnosed" | "diagnoses" | "aidsDiagnoses" | "deaths" | "prevalence" | "incidence" | "diagnosedShare" | "treatedShare" | "suppressedShare" | "linkedShare" | "prepCoverage" | "infections" | "prepUsers" | "acuteSourceShare" | "undiagnosedSourceShare";
            /** @description One of the model's groups; null for everyone. */
            group?: string | null;
            value: number;
            sampleSize?: number | null;
            low?: number | null;
            high?: number | null;
            /** @description Where the figure comes from. */
            source?: string | null;
            /** @description Whom the figure was taken from, if not the modeled people, such as "all men". It gets a wider error. */
            proxy?: string | null;
        };
        PlacesRequest: {
            /** @description A model's id. It may be left out where the setting is a place. */
            model?: string;
            /** @description A place's id, such as `us-ga`, in place of a preset or a calibration. */
            place?: string;
            /** @description One of the model's presets; by default its first. */
            preset?: string;
            /** @description The id of a calibrate run to take the setting from. */
            calibration?: string;
            /** @description The setting: values that hold from the beginning, through the history or burn-in. */
            parameters?: {
                [key: string]: number | string | boolean | string[];
            };
            /** @description What every arm has had for `years` more years before the projection. */
            currentPractice?: {
                changes: components["schemas"]["Values"];
                years: number;
            };
            /** @description The length of the projection; by default the model's own. */
            years?: number;
            /** @description Simulations of each arm: by default 1 for a compartmental model and 32 for a network. */
            replicates?: number;
            /** @description Chooses the random numbers; by default 1. */
            seed?: number;
            /** @description Each replicate draws from the fitted posterior and the plausible ranges. The default with several replicates of a compartmental model or a fitted setting. */
            drawParameters?: boolean;
            /** @description Lets anyone with its id read a run that was made with a key. */
            public?: boolean;
            /** @enum {string} */
            analysis: "places";
            /** @description Places' ids; by default the states and the District of Columbia. */
            places?: string[];
            /** @description The scenario's name. */
            name?: string;
            /** @description The scenario, which is the same in every place. */
            changes?: {
                [key: string]: number | string | boolean | string[];
            };
            timing?: components["schemas"]["Timing"];
            /** @description In place of `name`, `changes` and `timing`. */
            scenarios?: {
                name: string;
                changes?: components["schemas"]["Values"];
                timing?: components["schemas"]["Timing"];
            }[];
        };
        Parameter: {
            name: string;
            /** @enum {string} */
            kind: "share" | "number" | "integer" | "choice" | "list" | "flag";
            label: string;
            description: string;
            unit: string | null;
            default: number | string | boolean | string[];
            min: number | null;
            max: number | null;
            choices: string[] | null;
            choiceLabels: {
                [key: string]: string;
            } | null;
            plausible: {
                min: number;
                max: number;
            } | null;
            source: string;
            /** @enum {string} */
            basis: "published" | "corrected" | "fitted" | "assumed";
            usableIn: ("parameters" | "changes")[];
            /**
             * @description Changing an `accounting` value repeats no simulation.
             * @enum {string}
             */
            affects: "simulation" | "accounting";
            /** @description True of a number that a ramp does not move in steps. */
            switchesAtOnce?: boolean;
            /** @description Another parameter without which a change of this one means little. */
            shownWith?: string;
        };
        PlaceSummary: {
            id: string;
            name: string;
            model: string;
            /** @description The year in which its projections start. */
            startYear: number;
            /** @description The last year that it has data for. */
            dataThrough: number;
        };
        Place: {
            id: string;
            name: string;
            model: string;
            /** @description The year in which its projections start. */
            startYear: number;
            /** @description The last year that it has data for. */
            dataThrough: number;
            /** @description What it was fitted to. Each names one of `sources` by its id. */
            observations: components["schemas"]["Observation"][];
            sources: {
                id: string;
                producer: string;
                description: string;
            }[];
            fit: {
                observation: components["schemas"]["Observation"];
                predicted: components["schemas"]["Estimate"];
            }[];
            caveats: {
                /** @enum {string} */
                about: "fit" | "population";
                detail: string;
                code?: components["schemas"]["NoticeCode"];
                /** @enum {string} */
                severity?: "info" | "caution";
                /** @description The names and numbers that `detail` is made from. */
                values?: {
                    [key: string]: unknown;
                };
            }[];
            /** @description For a count among all residents, the share that is among the modeled people. */
            residentShares: {
                population?: number;
                peopleWithHiv?: number;
                peopleDiagnosed?: number;
                diagnoses?: number;
                aidsDiagnoses?: number;
                deaths?: number;
                prevalence?: number;
                incidence?: number;
                diagnosedShare?: number;
                treatedShare?: number;
                suppressedShare?: number;
                linkedShare?: number;
                prepCoverage?: number;
                infections?: number;
                prepUsers?: number;
                acuteSourceShare?: number;
                undiagnosedSourceShare?: number;
            };
            fittedSetting: components["schemas"]["FittedSetting"];
        };
        /** @description `low` and `high` span the middle 95%, and are null for a single best fit. */
        Estimate: {
            mean: number;
            median: number;
            low: number | null;
            high: number | null;
        } | null;
        /** @description Later versions may add codes. */
        NoticeCode: ("added-treatment-uncounted" | "budget-buys-nothing" | "budget-left-over" | "care-held-level" | "changes-over-budget" | "column-paired" | "columns-not-read" | "correlations-may-be-chance" | "count-has-decimals" | "crossed-groups-added" | "denominator-converted" | "effect-within-chance" | "estimate-at-bound" | "estimates-uninformed" | "evpi-includes-chance" | "few-cases" | "few-replicates" | "fit-not-converged" | "fitted-setting-caveat" | "fitted-values-overruled" | "group-series-left-out" | "groups-added" | "implausible-estimates" | "label-read-as" | "levers-at-limit" | "levers-refused" | "levers-without-effect" | "lost-treatment-uncounted" | "measure-may-differ" | "measure-option-unused" | "measures-borrowed" | "more-skipped" | "no-data-by-group" | "not-limited-to-msm" | "observations-left-out" | "one-group-only" | "other-denominator" | "outcome-undefined" | "part-of-year" | "places-have-caveats" | "policy-ends-early" | "policy-never-full" | "poor-fit" | "population-borrowed" | "population-doubtful" | "population-from-borrowed-prevalence" | "program-ends-early" | "proxy-data" | "rate-of-residents" | "read-as-windows-1252" | "rows-chosen" | "rows-limited" | "scenario-changes-nothing" | "setting-fits-poorly" | "setting-implausible" | "setting-not-converged" | "sheet-chosen" | "surveys-kept" | "target-out-of-reach" | "unfit-for-costing" | "unit-assumed" | "unit-from-title" | "verdict-withheld") | string;
        FittedSetting: {
            name: string;
            model: string;
            preset: string;
            /** @description The place that the fit started from, if not the preset's. */
            borrowedFrom?: string;
            /** @description The year in which its projections start. */
            startYear: number | null;
            /** @description The best fit, with the values that were held fixed. */
            parameters: {
                [key: string]: number | string | boolean | string[];
            };
            /** @description It takes the place of the preset's. */
            currentPractice: {
                changes: components["schemas"]["Values"];
                years: number;
            } | null;
            /** @description A draw of a value that the current practice changes replaces it there; any other, in the setting. */
            posterior: {
                names: string[];
                draws: number[][];
            };
            observations: components["schemas"]["Observation"][];
            /** @description Runs on this setting repeat them as notices; those about the population, unless the run sets its size. */
            caveats?: {
                /** @enum {string} */
                about: "fit" | "population";
                detail: string;
                code?: components["schemas"]["NoticeCode"];
                /** @enum {string} */
                severity?: "info" | "caution";
                /** @description The names and numbers that `detail` is made from. */
                values?: {
                    [key: string]: unknown;
                };
            }[];
        };
        Run: {
            id: string;
            /** @enum {string} */
            status: "queued" | "running" | "succeeded" | "failed" | "canceled";
            model: string;
            analysis: string;
            engineVersion: string;
            /** @description Whether anyone with the id can read it. */
            public: boolean;
            progress: components["schemas"]["Progress"];
            /** Format: date-time */
            createdAt: string;
            /** Format: date-time */
            finishedAt: string | null;
            /** Format: date-time */
            expiresAt: string | null;
            error: components["schemas"]["Problem"] | null;
            request: components["schemas"]["RunRequestWithModel"];
            result: components["schemas"]["CompareResult"] | components["schemas"]["SweepResult"] | components["schemas"]["SensitivityResult"] | components["schemas"]["OptimizeResult"] | components["schemas"]["CalibrateResult"] | components["schemas"]["PlacesResult"] | null;
            provisional?: components["schemas"]["Provisional"];
            /** @description Given once, to the caller without a key who started the run. */
            cancelToken?: string;
        };
        CompareResult: {
            /** @enum {string} */
            analysis: "compare";
            /**
             * @description What the ranges cover: chance, drawn inputs or both.
             * @enum {string}
             */
            uncertainty: "none" | "stochastic" | "parameter" | "both";
            startYear: number | null;
            setting: {
                place: string;
                population: number;
                /** @description The parameters that a calibration fitted to this place. */
                fitted: string[];
                /** @description Where a calibrated setting's other inputs come from. */
                borrowedFrom: string | null;
                /**
                 * @description Absent from results of engine 1.0.0.
                 * @enum {string}
                 */
                kind?: "preset" | "fitted" | "place";
                /** @description Absent from results of engine 1.0.0. */
                placeId?: string | null;
                /** @description Absent from results of engine 1.0.0. */
                inputYears?: {
                    first: number;
                    last: number;
                };
                /** @description Every value in force as the projection starts; of several places, those that they share. Absent from results of engine 1.0.0. */
                values?: {
                    [key: string]: number | string | boolean | string[];
                };
                /** @description The current practice that led up to then: the setting's own, then the request's. Absent from results of engine 1.0.0. */
                stages?: {
                    changes: components["schemas"]["Values"];
                    years: number;
                }[];
            };
            /** @description The sentences of `notices`. */
            warnings: string[];
            /** @description Absent from results of engine 1.0.0. */
            notices?: components["schemas"]["Notice"][];
            scenarios: components["schemas"]["ScenarioResult"][];
            history: components["schemas"]["History"];
            economics: {
                currency: string;
                priceYear: number;
                perspective: string;
                discountRate: number;
                /** @enum {string} */
                method: "lifetime" | "person-time";
                willingnessToPay: number;
                /** @description Prices that the result rests on and that have no published source. */
                assumedPrices: string[];
                frontier: components["schemas"]["RankedStrategy"][];
                acceptability?: components["schemas"]["Acceptability"];
            };
            diagnostics: {
                name: string;
                label: string;
                target: number | null;
                observed: number;
            }[];
        };
        Notice: {
            code: components["schemas"]["NoticeCode"];
            /** @enum {string} */
            severity: "info" | "caution";
            detail: string;
            /** @description The names and numbers that `detail` is made from. */
            values: {
                [key: string]: unknown;
            };
        };
        ScenarioResult: {
            name: string;
            changes: components["schemas"]["Values"];
            /** @description Null for an arm with no changes. Absent from results of engine 1.0.0. */
            policySpan?: {
                start: number;
                /** @description Null if it stops, or the projection ends, before that. */
                full: number | null;
                /** @description Null if it lasts as long as the projection. */
                end: number | null;
                /** @description `timing`, or the model's own parameter that stops a program, which leaves other changes in force. */
                endedBy: string | null;
            } | null;
            outcomes: components["schemas"]["Outcomes"];
            /** @description Added PrEP years for one infection averted. */
            numberNeededToTreat: number | null;
            economics: components["schemas"]["ScenarioEconomics"];
            series: components["schemas"]["Series"];
            groups: {
                dimension: string;
                group: string;
                label: string;
                outcomes: components["schemas"]["Outcomes"];
                series?: components["schemas"]["GroupSeries"];
            }[];
            equity?: components["schemas"]["Equity"];
            /** @description Shares of new infections, by the partner's stage and care. */
            sources: {
                acute?: components["schemas"]["Estimate"];
                chronic?: components["schemas"]["Estimate"];
                aids?: components["schemas"]["Estimate"];
                undiagnosed?: components["schemas"]["Estimate"];
                diagnosedUntreated?: components["schemas"]["Estimate"];
                treated?: components["schemas"]["Estimate"];
                main?: components["schemas"]["Estimate"];
                toInsertive?: components["schemas"]["Estimate"];
            };
        };
        /** @description Over the whole projection. An undefined figure is null. */
        Outcomes: {
            infections: components["schemas"]["Estimate"];
            deaths: components["schemas"]["Estimate"];
            /** @description Per 100 person-years. */
            incidence: {
                mean: number;
                median: number;
                low: number | null;
                high: number | null;
            } | null;
            /** @description At the projection's end. */
            prevalence: {
                mean: number;
                median: number;
                low: number | null;
                high: number | null;
            } | null;
            infectionsAverted: components["schemas"]["Estimate"];
            /** @description Of the baseline's count. */
            shareAverted: {
                mean: number;
                median: number;
                low: number | null;
                high: number | null;
            } | null;
            /** @description Of the baseline's rate. */
            incidenceReduction: {
                mean: number;
                median: number;
                low: number | null;
                high: number | null;
            } | null;
            prepYears: components["schemas"]["Estimate"];
            /** @description At the projection's end. */
            prepUsersShare: {
                mean: number;
                median: number;
                low: number | null;
                high: number | null;
            } | null;
        };
        ScenarioEconomics: {
            cost: components["schemas"]["Estimate"];
            /** @description Discounted, net of savings. */
            incrementalCost: {
                mean: number;
                median: number;
                low: number | null;
                high: number | null;
            } | null;
            /** @description Added spending on the program, undiscounted, before savings. Negative where services or treatment are cut. */
            programCost: {
                mean: number;
                median: number;
                low: number | null;
                high: number | null;
            } | null;
            /** @description The rest of the budget impact over the projection, undiscounted. Absent from engine 1.0.0. */
            careCost?: {
                mean: number;
                median: number;
                low: number | null;
                high: number | null;
            } | null;
            /** @description Lifetime care of the infections added, discounted. Negative where they are averted. */
            infectionsLifetimeCost?: {
                mean: number;
                median: number;
                low: number | null;
                high: number | null;
            } | null;
            dalysAverted: components["schemas"]["Estimate"];
            /** @description DALYs averted at the willingness to pay, less the incremental cost. */
            netMonetaryBenefit: {
                mean: number;
                median: number;
                low: number | null;
                high: number | null;
            } | null;
            /** @description A ratio of means against the baseline; null where there is a verdict, or it is withheld. */
            costPerDalyAverted: number | null;
            /** @enum {string|null} */
            verdict: "cost-saving" | "dominated" | "cheaper-but-worse" | "no-effect" | null;
            /** @description The model leaves out what this scenario does for health. The notice `verdict-withheld` says what. */
            verdictWithheld?: boolean;
            /** @description Means for years 1, 2, … of the projection. */
            programCostByYear: number[];
            /** @description Budget impact: program and care spending in each year, undiscounted. */
            incrementalCostByYear: number[];
            /** @description The yearly drug price at which cost per DALY equals the willingness to pay. */
            breakEvenPrice: number | null;
            /** @description The middle 95% of the replicates' own prices, which are 0 where even a free drug is not worth it. */
            breakEvenPriceRange?: {
                low: number;
                high: number;
            } | null;
            /** @description What the break-even price is about. */
            breakEvenDrug?: {
                product: string;
                /** @description The parameter that holds its price. */
                parameter: string;
                /** @description Its price in this scenario. */
                price: number;
                /** @description The product that it replaces. Null: it is compared with no PrEP. */
                insteadOf: string | null;
                /** @description The parameter that holds that product's price. */
                insteadOfParameter: string | null;
            } | null;
        };
        Series: {
            /** @description From 0 at `startYear`. A flow covers the year that ends then, and is null at 0. */
            year: number[];
            /** @description The year that a flow covers and at whose end a stock is counted; null where the setting has no dates. */
            calendarYear?: (number | null)[];
            population: components["schemas"]["Band"];
            prevalence: components["schemas"]["Band"];
            infections: components["schemas"]["Band"];
            incidence: components["schemas"]["Band"];
            /** @description HIV-related. */
            deaths: {
                mean: (number | null)[];
                median: (number | null)[];
                low: (number | null)[];
                high: (number | null)[];
            };
            /** @description From any cause, as surveillance counts them. */
            deathsAmongDiagnosed?: {
                mean: (number | null)[];
                median: (number | null)[];
                low: (number | null)[];
                high: (number | null)[];
            };
            peopleDiagnosed?: components["schemas"]["Band"];
            prepUsers?: components["schemas"]["Band"];
            cumulativeInfectionsAverted?: components["schemas"]["Band"];
            diagnoses?: components["schemas"]["Band"];
            aidsDiagnoses?: components["schemas"]["Band"];
            /** @description Of people with HIV. */
            diagnosedShare?: {
                mean: (number | null)[];
                median: (number | null)[];
                low: (number | null)[];
                high: (number | null)[];
            };
            /** @description Of people diagnosed. */
            treatedShare?: {
                mean: (number | null)[];
                median: (number | null)[];
                low: (number | null)[];
                high: (number | null)[];
            };
            /** @description Of people diagnosed. */
            suppressedShare?: {
                mean: (number | null)[];
                median: (number | null)[];
                low: (number | null)[];
                high: (number | null)[];
            };
            /** @description Of people without HIV. */
            prepUsersShare?: {
                mean: (number | null)[];
                median: (number | null)[];
                low: (number | null)[];
                high: (number | null)[];
            };
            sources: {
                acute?: components["schemas"]["Band"];
                chronic?: components["schemas"]["Band"];
                aids?: components["schemas"]["Band"];
                undiagnosed?: components["schemas"]["Band"];
                diagnosedUntreated?: components["schemas"]["Band"];
                treated?: components["schemas"]["Band"];
                main?: components["schemas"]["Band"];
                toInsertive?: components["schemas"]["Band"];
            };
        };
        /** @description An estimate for each year. */
        Band: {
            mean: (number | null)[];
            median: (number | null)[];
            low: (number | null)[];
            high: (number | null)[];
        };
        GroupSeries: {
            /** @description From 0 at `startYear`. A flow covers the year that ends then, and is null at 0. */
            year: number[];
            /** @description The year that a flow covers and at whose end a stock is counted; null where the setting has no dates. */
            calendarYear?: (number | null)[];
            population: components["schemas"]["Band"];
            prevalence: components["schemas"]["Band"];
            infections: components["schemas"]["Band"];
            incidence: components["schemas"]["Band"];
            /** @description HIV-related. */
            deaths: {
                mean: (number | null)[];
                median: (number | null)[];
                low: (number | null)[];
                high: (number | null)[];
            };
            /** @description From any cause, as surveillance counts them. */
            deathsAmongDiagnosed?: {
                mean: (number | null)[];
                median: (number | null)[];
                low: (number | null)[];
                high: (number | null)[];
            };
            peopleDiagnosed?: components["schemas"]["Band"];
            prepUsers?: components["schemas"]["Band"];
            diagnoses?: components["schemas"]["Band"];
            aidsDiagnoses?: components["schemas"]["Band"];
            /** @description Of people with HIV. */
            diagnosedShare?: {
                mean: (number | null)[];
                median: (number | null)[];
                low: (number | null)[];
                high: (number | null)[];
            };
            /** @description Of people diagnosed. */
            treatedShare?: {
                mean: (number | null)[];
                median: (number | null)[];
                low: (number | null)[];
                high: (number | null)[];
            };
            /** @description Of people diagnosed. */
            suppressedShare?: {
                mean: (number | null)[];
                median: (number | null)[];
                low: (number | null)[];
                high: (number | null)[];
            };
            /** @description Of people without HIV. */
            prepUsersShare?: {
                mean: (number | null)[];
                median: (number | null)[];
                low: (number | null)[];
                high: (number | null)[];
            };
        };
        /** @description For each race, its incidence in the last year against that of `other`. */
        Equity: {
            [key: string]: {
                ratio: components["schemas"]["Estimate"];
                /** @description Per 100 person-years. */
                difference: {
                    mean: number;
                    median: number;
                    low: number | null;
                    high: number | null;
                } | null;
            };
        };
        History: {
            /** @description From 0 at `startYear`. A flow covers the year that ends then, and is null at 0. */
            year: number[];
            /** @description The year that a flow covers and at whose end a stock is counted; null where the setting has no dates. */
            calendarYear?: (number | null)[];
            population: components["schemas"]["Band"];
            prevalence: components["schemas"]["Band"];
            infections: components["schemas"]["Band"];
            incidence: components["schemas"]["Band"];
            /** @description HIV-related. */
            deaths: {
                mean: (number | null)[];
                median: (number | null)[];
                low: (number | null)[];
                high: (number | null)[];
            };
            /** @description From any cause, as surveillance counts them. */
            deathsAmongDiagnosed?: {
                mean: (number | null)[];
                median: (number | null)[];
                low: (number | null)[];
                high: (number | null)[];
            };
            peopleDiagnosed?: components["schemas"]["Band"];
            prepUsers?: components["schemas"]["Band"];
            cumulativeInfectionsAverted?: components["schemas"]["Band"];
            diagnoses?: components["schemas"]["Band"];
            aidsDiagnoses?: components["schemas"]["Band"];
            /** @description Of people with HIV. */
            diagnosedShare?: {
                mean: (number | null)[];
                median: (number | null)[];
                low: (number | null)[];
                high: (number | null)[];
            };
            /** @description Of people diagnosed. */
            treatedShare?: {
                mean: (number | null)[];
                median: (number | null)[];
                low: (number | null)[];
                high: (number | null)[];
            };
            /** @description Of people diagnosed. */
            suppressedShare?: {
                mean: (number | null)[];
                median: (number | null)[];
                low: (number | null)[];
                high: (number | null)[];
            };
            /** @description Of people without HIV. */
            prepUsersShare?: {
                mean: (number | null)[];
                median: (number | null)[];
                low: (number | null)[];
                high: (number | null)[];
            };
            sources: {
                acute?: components["schemas"]["Band"];
                chronic?: components["schemas"]["Band"];
                aids?: components["schemas"]["Band"];
                undiagnosed?: components["schemas"]["Band"];
                diagnosedUntreated?: components["schemas"]["Band"];
                treated?: components["schemas"]["Band"];
                main?: components["schemas"]["Band"];
                toInsertive?: components["schemas"]["Band"];
            };
            groups: {
                dimension: string;
                group: string;
                label: string;
                prevalence: components["schemas"]["Band"];
                series?: components["schemas"]["GroupSeries"];
            }[];
            observations: components["schemas"]["Observation"][];
        };
        RankedStrategy: {
            name: string;
            cost: number;
            effect: number;
            /** @enum {string} */
            status: "frontier" | "dominated" | "extended-dominated";
            /** @description Against the next cheaper strategy on the frontier. */
            icer: number | null;
        };
        Acceptability: {
            willingnessToPay: number[];
            scenarios: {
                name: string;
                probability: number[];
            }[];
            /** @description The scenario with the highest mean net benefit. */
            best: string[];
            /** @description The expected value of perfect information. */
            evpi: number[];
        };
        SweepResult: {
            /** @enum {string} */
            analysis: "sweep";
            /**
             * @description What the ranges cover: chance, drawn inputs or both.
             * @enum {string}
             */
            uncertainty: "none" | "stochastic" | "parameter" | "both";
            startYear: number | null;
            setting: {
                place: string;
                population: number;
                /** @description The parameters that a calibration fitted to this place. */
                fitted: string[];
                /** @description Where a calibrated setting's other inputs come from. */
                borrowedFrom: string | null;
                /**
                 * @description Absent from results of engine 1.0.0.
                 * @enum {string}
                 */
                kind?: "preset" | "fitted" | "place";
                /** @description Absent from results of engine 1.0.0. */
                placeId?: string | null;
                /** @description Absent from results of engine 1.0.0. */
                inputYears?: {
                    first: number;
                    last: number;
                };
                /** @description Every value in force as the projection starts; of several places, those that they share. Absent from results of engine 1.0.0. */
                values?: {
                    [key: string]: number | string | boolean | string[];
                };
                /** @description The current practice that led up to then: the setting's own, then the request's. Absent from results of engine 1.0.0. */
                stages?: {
                    changes: components["schemas"]["Values"];
                    years: number;
                }[];
            };
            /** @description The sentences of `notices`. */
            warnings: string[];
            /** @description Absent from results of engine 1.0.0. */
            notices?: components["schemas"]["Notice"][];
            economics: {
                currency: string;
                priceYear: number;
                perspective: string;
                discountRate: number;
                /** @enum {string} */
                method: "lifetime" | "person-time";
                willingnessToPay: number;
                /** @description Prices that the result rests on and that have no published source. */
                assumedPrices: string[];
            };
            points: {
                values: {
                    [key: string]: number | string | boolean | string[];
                };
                /** @description Null for an arm with no changes. Absent from results of engine 1.0.0. */
                policySpan?: {
                    start: number;
                    /** @description Null if it stops, or the projection ends, before that. */
                    full: number | null;
                    /** @description Null if it lasts as long as the projection. */
                    end: number | null;
                    /** @description `timing`, or the model's own parameter that stops a program, which leaves other changes in force. */
                    endedBy: string | null;
                } | null;
                outcomes: components["schemas"]["Outcomes"];
                /** @description Added PrEP years for one infection averted. */
                numberNeededToTreat: number | null;
                economics: components["schemas"]["ScenarioEconomics"];
            }[];
        };
        SensitivityResult: {
            /** @enum {string} */
            analysis: "sensitivity";
            /**
             * @description What the ranges cover: chance, drawn inputs or both.
             * @enum {string}
             */
            uncertainty: "none" | "stochastic" | "parameter" | "both";
            startYear: number | null;
            setting: {
                place: string;
                population: number;
                /** @description The parameters that a calibration fitted to this place. */
                fitted: string[];
                /** @description Where a calibrated setting's other inputs come from. */
                borrowedFrom: string | null;
                /**
                 * @description Absent from results of engine 1.0.0.
                 * @enum {string}
                 */
                kind?: "preset" | "fitted" | "place";
                /** @description Absent from results of engine 1.0.0. */
                placeId?: string | null;
                /** @description Absent from results of engine 1.0.0. */
                inputYears?: {
                    first: number;
                    last: number;
                };
                /** @description Every value in force as the projection starts; of several places, those that they share. Absent from results of engine 1.0.0. */
                values?: {
                    [key: string]: number | string | boolean | string[];
                };
                /** @description The current practice that led up to then: the setting's own, then the request's. Absent from results of engine 1.0.0. */
                stages?: {
                    changes: components["schemas"]["Values"];
                    years: number;
                }[];
            };
            /** @description The sentences of `notices`. */
            warnings: string[];
            /** @description Absent from results of engine 1.0.0. */
            notices?: components["schemas"]["Notice"][];
            economics: {
                currency: string;
                priceYear: number;
                perspective: string;
                discountRate: number;
                /** @enum {string} */
                method: "lifetime" | "person-time";
                willingnessToPay: number;
                /** @description Prices that the result rests on and that have no published source. */
                assumedPrices: string[];
            };
            /** @enum {string} */
            outcome: "infectionsAverted" | "dalysAverted" | "shareAverted" | "incidenceReduction" | "infections" | "deaths" | "incidence" | "prevalence" | "prepYears" | "prepUsersShare" | "numberNeededToTreat" | "cost" | "programCost" | "incrementalCost" | "costPerDalyAverted" | "netMonetaryBenefit";
            /** @description Null for an arm with no changes. Absent from results of engine 1.0.0. */
            policySpan?: {
                start: number;
                /** @description Null if it stops, or the projection ends, before that. */
                full: number | null;
                /** @description Null if it lasts as long as the projection. */
                end: number | null;
                /** @description `timing`, or the model's own parameter that stops a program, which leaves other changes in force. */
                endedBy: string | null;
            } | null;
            base: number | null;
            /** @description One parameter at a time, widest first. */
            tornado: {
                parameter: string;
                label: string;
                min: number;
                max: number;
                atMin: number | null;
                atMax: number | null;
            }[];
            /** @description Partial rank correlations over a Latin hypercube, strongest first. */
            correlations: {
                parameter: string;
                label: string;
                coefficient: number | null;
            }[];
        };
        OptimizeResult: {
            /** @enum {string} */
            analysis: "optimize";
            /**
             * @description What the ranges cover: chance, drawn inputs or both.
             * @enum {string}
             */
            uncertainty: "none" | "stochastic" | "parameter" | "both";
            startYear: number | null;
            setting: {
                place: string;
                population: number;
                /** @description The parameters that a calibration fitted to this place. */
                fitted: string[];
                /** @description Where a calibrated setting's other inputs come from. */
                borrowedFrom: string | null;
                /**
                 * @description Absent from results of engine 1.0.0.
                 * @enum {string}
                 */
                kind?: "preset" | "fitted" | "place";
                /** @description Absent from results of engine 1.0.0. */
                placeId?: string | null;
                /** @description Absent from results of engine 1.0.0. */
                inputYears?: {
                    first: number;
                    last: number;
                };
                /** @description Every value in force as the projection starts; of several places, those that they share. Absent from results of engine 1.0.0. */
                values?: {
                    [key: string]: number | string | boolean | string[];
                };
                /** @description The current practice that led up to then: the setting's own, then the request's. Absent from results of engine 1.0.0. */
                stages?: {
                    changes: components["schemas"]["Values"];
                    years: number;
                }[];
            };
            /** @description The sentences of `notices`. */
            warnings: string[];
            /** @description Absent from results of engine 1.0.0. */
            notices?: components["schemas"]["Notice"][];
            economics: {
                currency: string;
                priceYear: number;
                perspective: string;
                discountRate: number;
                /** @enum {string} */
                method: "lifetime" | "person-time";
                willingnessToPay: number;
                /** @description Prices that the result rests on and that have no published source. */
                assumedPrices: string[];
            };
            /**
             * @description What `impact` measures: the objective, or the target's outcome.
             * @enum {string}
             */
            objective: "infectionsAverted" | "dalysAverted" | "shareAverted" | "incidenceReduction";
            /** @description Whether the target can be reached; null for a budget. */
            reached: boolean | null;
            best: {
                changes: components["schemas"]["Values"];
                /** @description Null for an arm with no changes. Absent from results of engine 1.0.0. */
                policySpan?: {
                    start: number;
                    /** @description Null if it stops, or the projection ends, before that. */
                    full: number | null;
                    /** @description Null if it lasts as long as the projection. */
                    end: number | null;
                    /** @description `timing`, or the model's own parameter that stops a program, which leaves other changes in force. */
                    endedBy: string | null;
                } | null;
                outcomes: components["schemas"]["Outcomes"];
                /** @description Added PrEP years for one infection averted. */
                numberNeededToTreat: number | null;
                economics: components["schemas"]["ScenarioEconomics"];
            };
            curve: {
                budget: number;
                impact: number;
                changes: components["schemas"]["Values"];
            }[];
        };
        CalibrateResult: {
            /** @enum {string} */
            analysis: "calibrate";
            /**
             * @description What the ranges cover: chance, drawn inputs or both.
             * @enum {string}
             */
            uncertainty: "none" | "stochastic" | "parameter" | "both";
            startYear: number | null;
            setting: {
                place: string;
                population: number;
                /** @description The parameters that a calibration fitted to this place. */
                fitted: string[];
                /** @description Where a calibrated setting's other inputs come from. */
                borrowedFrom: string | null;
                /**
                 * @description Absent from results of engine 1.0.0.
                 * @enum {string}
                 */
                kind?: "preset" | "fitted" | "place";
                /** @description Absent from results of engine 1.0.0. */
                placeId?: string | null;
                /** @description Absent from results of engine 1.0.0. */
                inputYears?: {
                    first: number;
                    last: number;
                };
                /** @description Every value in force as the projection starts; of several places, those that they share. Absent from results of engine 1.0.0. */
                values?: {
                    [key: string]: number | string | boolean | string[];
                };
                /** @description The current practice that led up to then: the setting's own, then the request's. Absent from results of engine 1.0.0. */
                stages?: {
                    changes: components["schemas"]["Values"];
                    years: number;
                }[];
            };
            /** @description The sentences of `notices`. */
            warnings: string[];
            /** @description Absent from results of engine 1.0.0. */
            notices?: components["schemas"]["Notice"][];
            /** @enum {string} */
            method: "least-squares" | "melding" | "abc-smc";
            posterior: {
                [key: string]: components["schemas"]["Estimate"];
            };
            fit: {
                observation: components["schemas"]["Observation"];
                predicted: components["schemas"]["Estimate"];
            }[];
            convergence: {
                converged: boolean;
                rounds: number;
                simulations: number;
                effectiveSampleSize: number | null;
                distinctDraws: number;
                /** @description The best fit's root mean square distance from the observations, in standard errors. */
                misfit: number | null;
            };
            fittedSetting: components["schemas"]["FittedSetting"];
        };
        PlacesResult: {
            /** @enum {string} */
            analysis: "places";
            /**
             * @description What the ranges cover: chance, drawn inputs or both.
             * @enum {string}
             */
            uncertainty: "none" | "stochastic" | "parameter" | "both";
            startYear: number | null;
            setting: {
                place: string;
                population: number;
                /** @description The parameters that a calibration fitted to this place. */
                fitted: string[];
                /** @description Where a calibrated setting's other inputs come from. */
                borrowedFrom: string | null;
                /**
                 * @description Absent from results of engine 1.0.0.
                 * @enum {string}
                 */
                kind?: "preset" | "fitted" | "place";
                /** @description Absent from results of engine 1.0.0. */
                placeId?: string | null;
                /** @description Absent from results of engine 1.0.0. */
                inputYears?: {
                    first: number;
                    last: number;
                };
                /** @description Every value in force as the projection starts; of several places, those that they share. Absent from results of engine 1.0.0. */
                values?: {
                    [key: string]: number | string | boolean | string[];
                };
                /** @description The current practice that led up to then: the setting's own, then the request's. Absent from results of engine 1.0.0. */
                stages?: {
                    changes: components["schemas"]["Values"];
                    years: number;
                }[];
            };
            /** @description The sentences of `notices`. */
            warnings: string[];
            /** @description Absent from results of engine 1.0.0. */
            notices?: components["schemas"]["Notice"][];
            economics: {
                currency: string;
                priceYear: number;
                perspective: string;
                discountRate: number;
                /** @enum {string} */
                method: "lifetime" | "person-time";
                willingnessToPay: number;
                /** @description Prices that the result rests on and that have no published source. */
                assumedPrices: string[];
            };
            /** @description Null for an arm with no changes. Absent from results of engine 1.0.0. */
            policySpan?: {
                start: number;
                /** @description Null if it stops, or the projection ends, before that. */
                full: number | null;
                /** @description Null if it lasts as long as the projection. */
                end: number | null;
                /** @description `timing`, or the model's own parameter that stops a program, which leaves other changes in force. */
                endedBy: string | null;
            } | null;
            places: {
                id: string;
                name: string;
                /** @description The modeled people as the projection starts. */
                population: number;
                outcomes: components["schemas"]["Outcomes"];
                /** @description Added PrEP years for one infection averted. */
                numberNeededToTreat: number | null;
                economics: components["schemas"]["ScenarioEconomics"];
                /** @description The outcomes without the scenario. */
                baseline: {
                    infections: components["schemas"]["Estimate"];
                    deaths: components["schemas"]["Estimate"];
                    /** @description Per 100 person-years. */
                    incidence: {
                        mean: number;
                        median: number;
                        low: number | null;
                        high: number | null;
                    } | null;
                    /** @description At the projection's end. */
                    prevalence: {
                        mean: number;
                        median: number;
                        low: number | null;
                        high: number | null;
                    } | null;
                    infectionsAverted: components["schemas"]["Estimate"];
                    /** @description Of the baseline's count. */
                    shareAverted: {
                        mean: number;
                        median: number;
                        low: number | null;
                        high: number | null;
                    } | null;
                    /** @description Of the baseline's rate. */
                    incidenceReduction: {
                        mean: number;
                        median: number;
                        low: number | null;
                        high: number | null;
                    } | null;
                    prepYears: components["schemas"]["Estimate"];
                    /** @description At the projection's end. */
                    prepUsersShare: {
                        mean: number;
                        median: number;
                        low: number | null;
                        high: number | null;
                    } | null;
                };
                /** @description Its caveats. */
                notices: components["schemas"]["Notice"][];
            }[];
            /** @description Counts and costs are added up within each replicate, and shares and ratios come from those sums. */
            total: {
                /** @description The modeled people as the projection starts. */
                population: number;
                outcomes: components["schemas"]["Outcomes"];
                /** @description Added PrEP years for one infection averted. */
                numberNeededToTreat: number | null;
                economics: components["schemas"]["ScenarioEconomics"];
                /** @description The outcomes without the scenario. */
                baseline: {
                    infections: components["schemas"]["Estimate"];
                    deaths: components["schemas"]["Estimate"];
                    /** @description Per 100 person-years. */
                    incidence: {
                        mean: number;
                        median: number;
                        low: number | null;
                        high: number | null;
                    } | null;
                    /** @description At the projection's end. */
                    prevalence: {
                        mean: number;
                        median: number;
                        low: number | null;
                        high: number | null;
                    } | null;
                    infectionsAverted: components["schemas"]["Estimate"];
                    /** @description Of the baseline's count. */
                    shareAverted: {
                        mean: number;
                        median: number;
                        low: number | null;
                        high: number | null;
                    } | null;
                    /** @description Of the baseline's rate. */
                    incidenceReduction: {
                        mean: number;
                        median: number;
                        low: number | null;
                        high: number | null;
                    } | null;
                    prepYears: components["schemas"]["Estimate"];
                    /** @description At the projection's end. */
                    prepUsersShare: {
                        mean: number;
                        median: number;
                        low: number | null;
                        high: number | null;
                    } | null;
                };
            };
        };
        /** @description A comparison's outcomes so far. They move until it has finished. */
        Provisional: {
            /** @description The fewest that any scenario listed rests on. */
            replicates: number;
            /** @description The replicates that the result will rest on. */
            of: number;
            /** @description The baseline, then those that have a replicate to set beside it. */
            scenarios: {
                name: string;
                /** @description Those that have finished in both this arm and the baseline. */
                replicates: number;
                outcomes: components["schemas"]["Outcomes"];
                /** @description Of the means. They shrink as replicates come in, which `low` and `high` do not. Null with one replicate. */
                standardErrors: {
                    infectionsAverted: number | null;
                    shareAverted: number | null;
                };
            }[];
        };
        RunList: {
            runs: components["schemas"]["RunSummary"][];
            nextCursor: string | null;
        };
        DalysResult: {
            withoutArt: {
                ageAtDeath: number;
                /** @description Years of life lost, discounted to the age of death. */
                yearsLostAtDeath: number;
                /** @description Years of life lost, discounted to the age of infection. */
                yearsLost: number;
                yearsDisabledBeforeAids: number;
                yearsDisabledWithAids: number;
                /** @description The sum of the two stages. */
                yearsLivedWithDisability: number;
                dalys: number;
            };
            withArt: {
                ageAtDeath: number;
                /** @description Years of life lost, discounted to the age of death. */
                yearsLostAtDeath: number;
                /** @description Years of life lost, discounted to the age of infection. */
                yearsLost: number;
                yearsDisabledBeforeAids: number;
                yearsDisabledWithAids: number;
                /** @description The sum of the two stages. */
                yearsLivedWithDisability: number;
                dalys: number;
            };
            /** @description DALYs for one infection, at the ART coverage. */
            perInfection: number;
        };
        DalysRequest: {
            /**
             * @description Continuous, a year.
             * @default 0.03
             */
            discountRate?: number;
            /**
             * @description Values years of young adulthood above others.
             * @default true
             */
            ageWeighting?: boolean;
            /**
             * @description C in the age weight C × age × exp(−β × age).
             * @default 0.1658
             */
            ageWeightScale?: number;
            /**
             * @description β in the age weight.
             * @default 0.04
             */
            ageWeightDecay?: number;
            /**
             * @description Share of people who acquire HIV that go on to receive ART.
             * @default 0.8
             */
            artCoverage?: number;
            /** @default 24.92 */
            ageAtInfection?: number;
            /**
             * @description The age that a person would reach without HIV.
             * @default 70.5
             */
            lifeExpectancy?: number;
            /**
             * @description From infection to AIDS, without ART.
             * @default 11.08
             */
            yearsBeforeAids?: number;
            /**
             * @description How long ART puts off AIDS.
             * @default 12
             */
            yearsGainedOnArt?: number;
            /** @default 0.75 */
            yearsWithAids?: number;
            /**
             * @description Disability weight before AIDS, with or without ART.
             * @default 0.135
             */
            weightBeforeAids?: number;
            /**
             * @description Disability weight of AIDS without ART.
             * @default 0.505
             */
            weightAids?: number;
            /**
             * @description Disability weight of AIDS with ART.
             * @default 0.167
             */
            weightAidsOnArt?: number;
            /**
             * @description Discounts the AIDS stage back to the age of infection, like the other terms. The paper does not.
             * @default false
             */
            discountAidsToInfection?: boolean;
        };
        PrepCostResult: {
            /** @description For one person-year on PrEP. */
            total: number;
            /** @description The parts of the total. */
            items: {
                drug?: number;
                staff?: number;
                hivTests?: number;
                confirmationTests?: number;
                kidneyTests?: number;
                condoms?: number;
                peerEducation?: number;
                training?: number;
                outreachWorkers?: number;
                overhead?: number;
            };
        };
        PrepCostRequest: {
            /**
             * @default transgender-women
             * @enum {string}
             */
            group?: "transgender-women" | "sex-workers" | "mmsm" | "mmsw";
            /**
             * @description The drug for one person.
             * @default 420
             */
            drugPerYear?: number;
            /**
             * @description Adds peer educators, their training and outreach workers.
             * @default false
             */
            outreach?: boolean;
            /**
             * @description Management, monitoring and evaluation, as a share of all other costs.
             * @default 0.05
             */
            overhead?: number;
            /** @default 1000 */
            usersPerClinic?: number;
            /**
             * @description In one clinic.
             * @default 1
             */
            doctors?: number;
            /**
             * @description In one clinic.
             * @default 2
             */
            nurses?: number;
            /**
             * @description In one clinic.
             * @default 3
             */
            counselors?: number;
            /**
             * @description Salary.
             * @default 1300
             */
            doctorPerMonth?: number;
            /**
             * @description Salary.
             * @default 850
             */
            nursePerMonth?: number;
            /**
             * @description Salary.
             * @default 650
             */
            counselorPerMonth?: number;
            /**
             * @description One test.
             * @default 2.23
             */
            hivTest?: number;
            /**
             * @description For one person.
             * @default 4
             */
            hivTestsPerYear?: number;
            /**
             * @description One test, to confirm a positive result.
             * @default 9.8
             */
            confirmationTest?: number;
            /** @description Share of people screened who need confirmation. By default the group's. */
            prevalence?: number;
            /**
             * @description One creatinine and blood urea nitrogen test.
             * @default 7.7
             */
            kidneyTest?: number;
            /**
             * @description For one person.
             * @default 1
             */
            kidneyTestsPerYear?: number;
            /**
             * @description One condom with lubricant.
             * @default 0.022
             */
            condom?: number;
            /**
             * @description Share of the condoms used that the program supplies.
             * @default 0.4
             */
            condomsSupplied?: number;
            /** @description By default the group's. */
            partnersPerYear?: number;
            /** @description By default the group's. */
            actsPerPartner?: number;
            /** @description Share of acts with a condom. By default the group's. */
            condomUse?: number;
            /** @description By default the group's. */
            usersPerPeerEducator?: number;
            /**
             * @description Pay.
             * @default 16.5
             */
            peerEducatorPerDay?: number;
            /**
             * @description Days worked.
             * @default 2
             */
            peerEducatorDaysPerWeek?: number;
            /**
             * @description Not in the paper's table; its totals imply 40.
             * @default 40
             */
            peerEducatorWeeksPerYear?: number;
            /** @default 20 */
            peerEducatorsPerCourse?: number;
            /**
             * @description Each peer educator takes one course a year.
             * @default 2
             */
            trainersPerCourse?: number;
            /**
             * @description The length of a course.
             * @default 2
             */
            daysPerCourse?: number;
            /**
             * @description Fee.
             * @default 33
             */
            trainerPerDay?: number;
            /**
             * @description For one participant in a course.
             * @default 16.5
             */
            allowancePerDay?: number;
            /**
             * @description For one participant.
             * @default 5.5
             */
            materialsPerCourse?: number;
            /**
             * @description For one participant.
             * @default 11
             */
            foodPerCourse?: number;
            /** @default 17 */
            peerEducatorsPerOutreachWorker?: number;
            /**
             * @description Salary.
             * @default 330
             */
            outreachWorkerPerMonth?: number;
        };
        Dataset: {
            id: string;
            name: string | null;
            /** @description Counts the uploads under its name. */
            version: number;
            observationCount: number;
            /** Format: date-time */
            createdAt: string;
            observations: components["schemas"]["Observation"][];
            skipped: {
                /** @description From 1, as a spreadsheet counts. */
                row: number;
                reason: string;
            }[];
            /** @description The sentences of `notices`. */
            notes: string[];
            /** @description What was assumed. Datasets stored by version 1.0.0 have none. */
            notices?: components["schemas"]["Notice"][];
        };
        DatasetSummary: {
            id: string;
            name: string | null;
            /** @description Counts the uploads under its name. */
            version: number;
            observationCount: number;
            /** Format: date-time */
            createdAt: string;
        };
        BriefList: {
            briefs: {
                slug: string;
                title: string;
                /** @description The newest one's number. */
                edition: number;
                /** Format: date-time */
                publishedAt: string;
            }[];
            /** @description Built-in briefs that a local server has yet to compute, in order. `total` is 0 until one starts. */
            pending: {
                slug: string;
                title: string;
                progress: components["schemas"]["Progress"];
            }[];
        };
        Brief: {
            slug: string;
            title: string;
            /** @description Oldest first. */
            editions: components["schemas"]["Edition"][];
            /** @description Those of the newest edition. */
            runs: components["schemas"]["Run"][];
        };
        Edition: {
            number: number;
            /** Format: date-time */
            publishedAt: string;
            runIds: string[];
        };
        Schedule: {
            id: string;
            name: string;
            cron: string;
            request: components["schemas"]["RunRequestWithModel"];
            calibrate: components["schemas"]["RunRequestWithModel"] | null;
            brief: string | null;
            paused: boolean;
            /** Format: date-time */
            nextRunAt: string | null;
            /** Format: date-time */
            createdAt: string;
            /** @description Newest first. */
            history: components["schemas"]["Occurrence"][];
        };
        Occurrence: {
            /** Format: date-time */
            dueAt: string;
            /** @enum {string} */
            status: "running" | "succeeded" | "failed";
            calibrationId: string | null;
            runId: string | null;
            /** @description Whether a headline figure is new or differs from the last success's. */
            changed: boolean | null;
            differences: {
                /** @description The scenario, sweep point or parameter that the figure belongs to. */
                subject: string;
                figure: string;
                before: number | null;
                after: number | null;
            }[];
            error: components["schemas"]["Problem"] | null;
        };
        NewWebhook: {
            id: string;
            url: string;
            /** Format: date-time */
            createdAt: string;
            /** @description Verifies signatures. Shown only here. */
            secret: string;
        };
        Webhook: {
            id: string;
            url: string;
            /** Format: date-time */
            createdAt: string;
            /**
             * Format: date-time
             * @description Since when it gets no events: its receiver answered 410, or fell far behind. Add it again to resume.
             */
            disabledAt: string | null;
            /** @description Newest first. */
            deliveries: components["schemas"]["Delivery"][];
        };
        Delivery: {
            /** @description The `webhook-id` header, the same on every attempt. */
            id: string;
            type: string;
            /** @enum {string} */
            status: "pending" | "delivered" | "failed";
            attempts: number;
            responseStatus: number | null;
            error: string | null;
            /** Format: date-time */
            createdAt: string;
            /** Format: date-time */
            nextAttemptAt: string | null;
        };
        NewKey: {
            id: string;
            name: string;
            /** @description Its quota: CPU seconds a day. */
            dailySeconds: number;
            /** @description How much its runs and datasets may take to store. */
            megabytes: number;
            /** Format: date-time */
            createdAt: string;
            /** Format: date-time */
            revokedAt: string | null;
            /** @description Shown only here. */
            secret: string;
        };
        Key: {
            id: string;
            name: string;
            /** @description Its quota: CPU seconds a day. */
            dailySeconds: number;
            /** @description How much its runs and datasets may take to store. */
            megabytes: number;
            /** Format: date-time */
            createdAt: string;
            /** Format: date-time */
            revokedAt: string | null;
        };
        Usage: {
            /**
             * Format: date
             * @description Today, in UTC.
             */
            day: string;
            accounts: {
                /** @description A key's id, `operator`, or `anonymous` for all callers without a key. */
                id: string;
                /** @description Null for no limit. */
                dailySeconds: number | null;
                /** @description Charged today. Null where there is no limit. */
                usedSeconds: number | null;
                /** @description Null for no limit. */
                megabytes: number | null;
                /** @description What its runs and datasets take to store, compressed. */
                usedMegabytes: number;
            }[];
        };
    };
    responses: never;
    parameters: never;
    requestBodies: never;
    headers: never;
    pathItems: never;
}
export type $defs = Record<string, never>;
export interface operations {
    getOpenApi: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description An OpenAPI 3.1 document. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        [key: string]: unknown;
                    };
                };
            };
            /** @description The key is missing where one is needed, or is unknown or revoked. */
            401: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Unauthorized",
                     *       "status": 401,
                     *       "detail": "The key is missing where one is needed, or is unknown or revoked.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description A value is not valid. `errors` lists every fault. */
            422: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Unprocessable Content",
                     *       "status": 422,
                     *       "detail": "A value is not valid. `errors` lists every fault.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description An allowance is used up. `Retry-After` gives the seconds to wait. */
            429: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Too Many Requests",
                     *       "status": 429,
                     *       "detail": "An allowance is used up. `Retry-After` gives the seconds to wait.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The server failed, as when its database is down. It is safe to try again. */
            500: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Internal Server Error",
                     *       "status": 500,
                     *       "detail": "The server failed, as when its database is down. It is safe to try again.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    getHealth: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description It and its database answer. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "status": "ok",
                     *       "engineVersion": "1.1.1",
                     *       "activeRuns": 0,
                     *       "ready": true
                     *     }
                     */
                    "application/json": {
                        /** @enum {string} */
                        status: "ok";
                        engineVersion: string;
                        activeRuns: number;
                        /** @description False while a local server is still computing built-in briefs or building pages. */
                        ready: boolean;
                    };
                };
            };
            /** @description The key is missing where one is needed, or is unknown or revoked. */
            401: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Unauthorized",
                     *       "status": 401,
                     *       "detail": "The key is missing where one is needed, or is unknown or revoked.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description A value is not valid. `errors` lists every fault. */
            422: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Unprocessable Content",
                     *       "status": 422,
                     *       "detail": "A value is not valid. `errors` lists every fault.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description An allowance is used up. `Retry-After` gives the seconds to wait. */
            429: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Too Many Requests",
                     *       "status": 429,
                     *       "detail": "An allowance is used up. `Retry-After` gives the seconds to wait.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The server failed, as when its database is down. It is safe to try again. */
            500: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Internal Server Error",
                     *       "status": 500,
                     *       "detail": "The server failed, as when its database is down. It is safe to try again.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    listModels: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The models. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "models": [
                     *         {
                     *           "id": "lima-prep",
                     *           "title": "PrEP in Lima",
                     *           "kind": "compartmental",
                     *           "setting": "Men who have sex with men and transgender women in Lima, Peru",
                     *           "citation": "Gomez GB, Borquez A, Caceres CF, Segura ER, Grant RM, Garnett GP, Hallett TB (2012). The potential impact of pre-exposure prophylaxis for HIV prevention among men who have sex with men and transwomen in Lima, Peru: a mathematical modelling study. PLoS Medicine 9(10): e1001323."
                     *         },
                     *         {
                     *           "id": "atlanta-prep",
                     *           "title": "PrEP guidelines in Atlanta",
                     *           "kind": "network",
                     *           "setting": "Men who have sex with men in Atlanta, United States",
                     *           "citation": "Jenness SM, Goodreau SM, Rosenberg E, Beylerian EN, Hoover KW, Smith DK, Sullivan P. Impact of the Centers for Disease Control's HIV preexposure prophylaxis guidelines for men who have sex with men in the United States. Journal of Infectious Diseases 2016; 214(12): 1800–1807."
                     *         },
                     *         {
                     *           "id": "nyc-test-and-treat",
                     *           "title": "Test and treat in New York City",
                     *           "kind": "compartmental",
                     *           "setting": "Men who have sex with men, aged 18 to 64, in New York City",
                     *           "citation": "Sorensen SW, Sansom SL, Brooks JT, Marks G, Begier EM, Buchacz K, et al. (2012). A mathematical model of comprehensive test-and-treat services and HIV incidence among men who have sex with men in the United States. PLoS ONE 7(2): e29098."
                     *         },
                     *         {
                     *           "id": "us-peru-sources",
                     *           "title": "Sources of HIV infection in the US and Peru",
                     *           "kind": "network",
                     *           "setting": "Men who have sex with men in large cities of the United States and Peru",
                     *           "citation": "Goodreau SM, Carnegie NB, Vittinghoff E, et al. (2012) What drives the US and Peruvian HIV epidemics in men who have sex with men (MSM)? PLoS ONE 7(11): e50522."
                     *         },
                     *         {
                     *           "id": "us-today",
                     *           "title": "HIV in the United States today",
                     *           "kind": "compartmental",
                     *           "setting": "Men who have sex with men, aged 13 and over, in the United States",
                     *           "citation": "Averted (2026). A model of HIV among men who have sex with men in the US states, fitted to CDC's surveillance."
                     *         }
                     *       ]
                     *     }
                     */
                    "application/json": {
                        models: components["schemas"]["ModelSummary"][];
                    };
                };
            };
            /** @description The key is missing where one is needed, or is unknown or revoked. */
            401: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Unauthorized",
                     *       "status": 401,
                     *       "detail": "The key is missing where one is needed, or is unknown or revoked.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description A value is not valid. `errors` lists every fault. */
            422: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Unprocessable Content",
                     *       "status": 422,
                     *       "detail": "A value is not valid. `errors` lists every fault.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description An allowance is used up. `Retry-After` gives the seconds to wait. */
            429: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Too Many Requests",
                     *       "status": 429,
                     *       "detail": "An allowance is used up. `Retry-After` gives the seconds to wait.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The server failed, as when its database is down. It is safe to try again. */
            500: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Internal Server Error",
                     *       "status": 500,
                     *       "detail": "The server failed, as when its database is down. It is safe to try again.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    getModel: {
        parameters: {
            query?: {
                /** @description Whose defaults to show; else the first's. */
                preset?: string;
            };
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The model. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "id": "lima-prep",
                     *       "title": "PrEP in Lima",
                     *       "kind": "compartmental",
                     *       "setting": "Men who have sex with men and transgender women in Lima, Peru",
                     *       "citation": "Gomez GB, Borquez A, Caceres CF, Segura ER, Grant RM, Garnett GP, Hallett TB (2012). The potential impact of pre-exposure prophylaxis for HIV prevention among men who have sex with men and transwomen in Lima, Peru: a mathematical modelling study. PLoS Medicine 9(10): e1001323.",
                     *       "about": {
                     *         "purpose": "Shows how many HIV infections a pre-exposure prophylaxis (PrEP) program would avert and at what cost, and how much that depends on who is offered it first and how well they take it.",
                     *         "people": "men who have sex with men and transgender women",
                     *         "limits": [
                     *           "Behavior, treatment and prices describe Lima up to 2011, when antiretroviral therapy (ART) started late. Earlier treatment lowers both incidence and what PrEP averts.",
                     *           "Who pairs with whom is our assumption, and the surveys disagree with each other, so fits that are about equally good differ twofold in what PrEP averts.",
                     *           "People have no age, and all in a subgroup behave alike. Infections passed on to women are not counted.",
                     *           "A partnership's whole risk falls at its start, so long partnerships overstate the part of the acute stage.",
                     *           "Testing and diagnosis are not modeled, PrEP stops at infection, and drug resistance is left out.",
                     *           "Transgender women are taken to be only receptive, and so pass on less HIV than sex workers do. Meeting demand leaves them about 16 partners a year, where the paper's sources give 50 to 150.",
                     *           "Nobody interrupts ART, so early treatment lowers incidence faster here than it would in practice.",
                     *           "We found no Peruvian price for ART or for injectable PrEP, so the defaults are borrowed from other countries."
                     *         ],
                     *         "departures": [
                     *           "We worked from the paper's appendix and abstract. The kinds of partnership, the preferences between groups, the adherence classes, the scale-up and the caps on priority groups are our assumptions.",
                     *           "Condoms and PrEP multiply risk by one minus their efficacy; the appendix's equations multiply it by the efficacy.",
                     *           "People who die of AIDS are replaced; the appendix's equation replaces those whose ART fails.",
                     *           "Random mixing follows the receptive partnerships on offer; the appendix's equation has insertive ones in its numerator.",
                     *           "ART starts after the pre-AIDS stage, as in the equations; the prose has it before.",
                     *           "The receptive partner decides on condoms, as the text says, so Table 5's condom use of insertive-only men is not an input.",
                     *           "Versatile men are insertive in half of their partnerships.",
                     *           "The prior on the risk of one act starts at 0.001. Table 6 prints 0.002, but its mean and variance are those of 0.001.",
                     *           "Priors on the time in a group are uniform in the rate of leaving it, as Table 5's means show.",
                     *           "The appendix marks by color the two surveys of each group that a fit must pass near. We chose them by year and size.",
                     *           "The likelihood allows for variation between surveys, and counts each cohort's incidence as everyone's.",
                     *           "The appendix lets receptive partners follow demand. We fit three times, with Table 5's partner numbers as firm, loose or no evidence on the balanced ones, and pool the fits equally.",
                     *           "Table 2 marks the kinds of partnership by color. We fit the share that is casual between transgender women and men who mostly have sex with women.",
                     *           "Few of the 10,000 draws carry any weight, so we resample and move them. Our best fit is the posterior mean, not the likeliest draw: draws that fit about equally well differ twofold in what PrEP averts.",
                     *           "Condom use rises in yearly steps, and ART reaches its full coverage in 2010.",
                     *           "The disability of AIDS is not discounted back to the age of infection, as in Table 12. The consistent sum is an option.",
                     *           "Cost per disability-adjusted life year is net of the ART that averted infections save, at a price that we assume.",
                     *           "Table 11's rows with and without ART are swapped, and we follow Table 12.",
                     *           "The authors narrowed their accepted fits by the groups' sizes, with bounds that they do not state. We do not.",
                     *           "Infections from the pre-AIDS stage count as from AIDS, as people with AIDS itself have no sex in this model.",
                     *           "Injectable PrEP, coverage by group and ART from the latent stage are our additions."
                     *         ],
                     *         "published": [
                     *           {
                     *             "preset": "published",
                     *             "years": 10,
                     *             "changes": {
                     *               "prep.coverage": 0.05,
                     *               "prep.prioritization": "uniform"
                     *             },
                     *             "outcome": "infectionsAverted",
                     *             "value": 971,
                     *             "low": 758,
                     *             "high": 1714
                     *           },
                     *           {
                     *             "preset": "published",
                     *             "years": 10,
                     *             "changes": {
                     *               "prep.coverage": 0.05,
                     *               "prep.prioritization": "some"
                     *             },
                     *             "outcome": "infectionsAverted",
                     *             "value": 2317,
                     *             "low": 1102,
                     *             "high": 5085
                     *           },
                     *           {
                     *             "preset": "published",
                     *             "years": 10,
                     *             "changes": {
                     *               "prep.coverage": 0.05,
                     *               "prep.prioritization": "high"
                     *             },
                     *             "outcome": "infectionsAverted",
                     *             "value": 2519,
                     *             "low": 915,
                     *             "high": 5460
                     *           }
                     *         ],
                     *         "valueInContext": "Peru's ImPrEP project, at its real cost of US$1,065 a person-year, found US$6,186 for each DALY averted (US$5,108 in 2011 dollars).",
                     *         "unranked": {
                     *           "parameters": [
                     *             "prep.prioritization",
                     *             "prep.groupCoverage.sex-workers",
                     *             "prep.groupCoverage.transgender-women"
                     *           ],
                     *           "sentence": "The evidence cannot say whether PrEP prevents more among transgender women or male sex workers. Most of our fits favor sex workers, the paper favored transgender women, and both gain far more than other groups."
                     *         },
                     *         "structure": {
                     *           "boxes": [
                     *             {
                     *               "id": "susceptible",
                     *               "label": "Without HIV",
                     *               "column": 0,
                     *               "row": 0
                     *             },
                     *             {
                     *               "id": "prep",
                     *               "label": "On PrEP",
                     *               "column": 0,
                     *               "row": 1
                     *             },
                     *             {
                     *               "id": "acute",
                     *               "label": "Acute",
                     *               "column": 1,
                     *               "row": 0
                     *             },
                     *             {
                     *               "id": "latent",
                     *               "label": "Latent",
                     *               "column": 2,
                     *               "row": 0
                     *             },
                     *             {
                     *               "id": "pre-aids",
                     *               "label": "Pre-AIDS",
                     *               "column": 3,
                     *               "row": 0
                     *             },
                     *             {
                     *               "id": "aids",
                     *               "label": "AIDS",
                     *               "column": 4,
                     *               "row": 0
                     *             },
                     *             {
                     *               "id": "early-art",
                     *               "label": "On early ART",
                     *               "column": 2,
                     *               "row": 1
                     *             },
                     *             {
                     *               "id": "art",
                     *               "label": "On ART",
                     *               "column": 3,
                     *               "row": 1
                     *             }
                     *           ],
                     *           "arrows": [
                     *             {
                     *               "from": "susceptible",
                     *               "to": "acute"
                     *             },
                     *             {
                     *               "from": "susceptible",
                     *               "to": "prep",
                     *               "label": "coverage"
                     *             },
                     *             {
                     *               "from": "prep",
                     *               "to": "acute"
                     *             },
                     *             {
                     *               "from": "acute",
                     *               "to": "latent"
                     *             },
                     *             {
                     *               "from": "latent",
                     *               "to": "pre-aids"
                     *             },
                     *             {
                     *               "from": "latent",
                     *               "to": "early-art",
                     *               "label": "optional"
                     *             },
                     *             {
                     *               "from": "early-art",
                     *               "to": "art"
                     *             },
                     *             {
                     *               "from": "pre-aids",
                     *               "to": "aids"
                     *             },
                     *             {
                     *               "from": "pre-aids",
                     *               "to": "art"
                     *             },
                     *             {
                     *               "from": "art",
                     *               "to": "aids"
                     *             }
                     *           ],
                     *           "caption": "Each of nine subgroups, four groups divided by sexual role, moves through these stages. PrEP users fall into three adherence classes. People who leave or die are replaced by people without HIV."
                     *         }
                     *       },
                     *       "preset": "published",
                     *       "presets": [
                     *         {
                     *           "id": "published",
                     *           "title": "As published",
                     *           "description": "Lima in 2012, fitted to surveys from 1985 to 2009, with ART from a CD4 count of 200.",
                     *           "place": "Lima",
                     *           "inputYears": "1985 to 2011",
                     *           "startYear": 2012,
                     *           "currentPractice": null
                     *         }
                     *       ],
                     *       "hasPlaces": false,
                     *       "outcomes": [
                     *         {
                     *           "name": "infections",
                     *           "label": "New infections",
                     *           "unit": "infections"
                     *         },
                     *         {
                     *           "name": "deaths",
                     *           "label": "HIV-related deaths",
                     *           "unit": "deaths"
                     *         },
                     *         {
                     *           "name": "incidence",
                     *           "label": "Incidence",
                     *           "unit": "per 100 person-years"
                     *         },
                     *         {
                     *           "name": "prevalence",
                     *           "label": "Prevalence at the end",
                     *           "unit": "share"
                     *         },
                     *         {
                     *           "name": "infectionsAverted",
                     *           "label": "Infections averted",
                     *           "unit": "infections"
                     *         },
                     *         {
                     *           "name": "shareAverted",
                     *           "label": "Share of infections averted",
                     *           "unit": "share"
                     *         },
                     *         {
                     *           "name": "incidenceReduction",
                     *           "label": "Reduction in incidence",
                     *           "unit": "share"
                     *         },
                     *         {
                     *           "name": "prepYears",
                     *           "label": "Years of PrEP",
                     *           "unit": "person-years"
                     *         },
                     *         {
                     *           "name": "prepUsersShare",
                     *           "label": "People without HIV on PrEP at the end",
                     *           "unit": "share"
                     *         }
                     *       ],
                     *       "groups": [
                     *         {
                     *           "dimension": "population",
                     *           "group": "mmsw",
                     *           "label": "Men who mostly have sex with women"
                     *         },
                     *         {
                     *           "dimension": "population",
                     *           "group": "mmsm",
                     *           "label": "Men who mostly have sex with men"
                     *         },
                     *         {
                     *           "dimension": "population",
                     *           "group": "sex-workers",
                     *           "label": "Male sex workers"
                     *         },
                     *         {
                     *           "dimension": "population",
                     *           "group": "transgender-women",
                     *           "label": "Transgender women at higher risk"
                     *         }
                     *       ],
                     *       "years": 10,
                     *       "replicates": 1,
                     *       "featured": [
                     *         "prep.coverage",
                     *         "prep.prioritization",
                     *         "prep.adherence",
                     *         "prep.product",
                     *         "prep.scaleUpYears"
                     *       ],
                     *       "levers": [
                     *         "prep.groupCoverage.mmsw",
                     *         "prep.groupCoverage.mmsm",
                     *         "prep.groupCoverage.sex-workers",
                     *         "prep.groupCoverage.transgender-women"
                     *       ],
                     *       "free": {
                     *         "transmission.perActRisk": {
                     *           "min": 0.0005,
                     *           "max": 0.012
                     *         },
                     *         "epidemic.startYear": {
                     *           "min": 1970,
                     *           "max": 1995
                     *         },
                     *         "condom.riseFactor": {
                     *           "min": 1,
                     *           "max": 2.5
                     *         },
                     *         "acts.commercial": {
                     *           "min": 1,
                     *           "max": 3
                     *         }
                     *       },
                     *       "presentCare": {
                     *         "art.latentStartRate": 0.2,
                     *         "prep.durationYears": 200
                     *       },
                     *       "parameters": [
                     *         {
                     *           "name": "prep.coverage",
                     *           "kind": "share",
                     *           "unit": "share",
                     *           "min": 0,
                     *           "max": 1,
                     *           "choices": null,
                     *           "choiceLabels": null,
                     *           "plausible": null,
                     *           "basis": "published",
                     *           "usableIn": [
                     *             "changes"
                     *           ],
                     *           "affects": "simulation",
                     *           "label": "PrEP coverage",
                     *           "description": "Share of everyone without HIV who uses PrEP once the program is at full scale.",
                     *           "default": 0,
                     *           "source": "Gomez et al. 2012 compare 5% and 20% with none"
                     *         },
                     *         {
                     *           "name": "prep.prioritization",
                     *           "kind": "choice",
                     *           "unit": null,
                     *           "min": null,
                     *           "max": null,
                     *           "choices": [
                     *             "uniform",
                     *             "some",
                     *             "high",
                     *             "custom"
                     *           ],
                     *           "choiceLabels": {
                     *             "uniform": "everyone alike",
                     *             "some": "some priority to those at highest risk",
                     *             "high": "high priority to those at highest risk",
                     *             "custom": "a coverage for each group"
                     *           },
                     *           "plausible": null,
                     *           "basis": "assumed",
                     *           "usableIn": [
                     *             "parameters",
                     *             "changes"
                     *           ],
                     *           "affects": "simulation",
                     *           "label": "Who is offered PrEP first",
                     *           "description": "Priority goes to transgender women, then to sex workers: up to half of each with some priority, and up to 90% with high priority.",
                     *           "default": "uniform",
                     *           "source": "Gomez et al. 2012 name the strategies; the caps of 50% and 90% are assumed"
                     *         }
                     *       ],
                     *       "examples": [
                     *         {
                     *           "model": "lima-prep",
                     *           "scenarios": [
                     *             {
                     *               "name": "5%, everyone alike",
                     *               "changes": {
                     *                 "prep.coverage": 0.05,
                     *                 "prep.prioritization": "uniform"
                     *               }
                     *             },
                     *             {
                     *               "name": "5%, partly prioritized",
                     *               "changes": {
                     *                 "prep.coverage": 0.05,
                     *                 "prep.prioritization": "some"
                     *               }
                     *             },
                     *             {
                     *               "name": "5%, prioritized",
                     *               "changes": {
                     *                 "prep.coverage": 0.05,
                     *                 "prep.prioritization": "high"
                     *               }
                     *             }
                     *           ]
                     *         }
                     *       ]
                     *     }
                     */
                    "application/json": components["schemas"]["ModelDescription"];
                };
            };
            /** @description The key is missing where one is needed, or is unknown or revoked. */
            401: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Unauthorized",
                     *       "status": 401,
                     *       "detail": "The key is missing where one is needed, or is unknown or revoked.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description It does not exist, or is private to another key. */
            404: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Not Found",
                     *       "status": 404,
                     *       "detail": "It does not exist, or is private to another key.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description A value is not valid. `errors` lists every fault. */
            422: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Unprocessable Content",
                     *       "status": 422,
                     *       "detail": "A value is not valid. `errors` lists every fault.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description An allowance is used up. `Retry-After` gives the seconds to wait. */
            429: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Too Many Requests",
                     *       "status": 429,
                     *       "detail": "An allowance is used up. `Retry-After` gives the seconds to wait.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The server failed, as when its database is down. It is safe to try again. */
            500: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Internal Server Error",
                     *       "status": 500,
                     *       "detail": "The server failed, as when its database is down. It is safe to try again.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    listPlaces: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The places. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "places": [
                     *         {
                     *           "id": "us",
                     *           "name": "United States",
                     *           "model": "us-today",
                     *           "startYear": 2027,
                     *           "dataThrough": 2023
                     *         },
                     *         {
                     *           "id": "us-al",
                     *           "name": "Alabama",
                     *           "model": "us-today",
                     *           "startYear": 2027,
                     *           "dataThrough": 2023
                     *         }
                     *       ]
                     *     }
                     */
                    "application/json": {
                        places: components["schemas"]["PlaceSummary"][];
                    };
                };
            };
            /** @description The key is missing where one is needed, or is unknown or revoked. */
            401: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Unauthorized",
                     *       "status": 401,
                     *       "detail": "The key is missing where one is needed, or is unknown or revoked.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description A value is not valid. `errors` lists every fault. */
            422: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Unprocessable Content",
                     *       "status": 422,
                     *       "detail": "A value is not valid. `errors` lists every fault.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description An allowance is used up. `Retry-After` gives the seconds to wait. */
            429: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Too Many Requests",
                     *       "status": 429,
                     *       "detail": "An allowance is used up. `Retry-After` gives the seconds to wait.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The server failed, as when its database is down. It is safe to try again. */
            500: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Internal Server Error",
                     *       "status": 500,
                     *       "detail": "The server failed, as when its database is down. It is safe to try again.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    getPlace: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The place. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "id": "us-ga",
                     *       "name": "Georgia",
                     *       "model": "us-today",
                     *       "startYear": 2027,
                     *       "dataThrough": 2023,
                     *       "sources": [
                     *         {
                     *           "id": "diagnoses",
                     *           "producer": "CDC, as published by AIDSVu (Emory University), July 2025",
                     *           "description": "HIV diagnoses attributed to male-to-male sexual contact, with or without injection drug use, by race and by age."
                     *         },
                     *         {
                     *           "id": "care",
                     *           "producer": "CDC AtlasPlus",
                     *           "description": "The same men living with diagnosed HIV, in care, virally suppressed and newly classed as having AIDS, from 2017."
                     *         },
                     *         {
                     *           "id": "earlier-care",
                     *           "producer": "CDC, as processed by the JHEEM team (Johns Hopkins University)",
                     *           "description": "The same men living with diagnosed HIV, and their deaths, from 2008 to 2016. An older release."
                     *         },
                     *         {
                     *           "id": "all-men",
                     *           "producer": "CDC AtlasPlus",
                     *           "description": "PrEP users among all men, and their deaths with HIV and number living with it, scaled to men who have sex with men."
                     *         },
                     *         {
                     *           "id": "residents",
                     *           "producer": "CDC",
                     *           "description": "Estimates of knowledge of HIV status and of new infections, for all residents. Infections are scaled by the share of diagnoses."
                     *         },
                     *         {
                     *           "id": "population",
                     *           "producer": "Grey et al. 2016 (Emory University)",
                     *           "description": "Men who had sex with a man in the past five years, in 2013. The range runs from those who did in the past year to a higher, unpublished estimate."
                     *         },
                     *         {
                     *           "id": "incidence",
                     *           "producer": "CDC, HIV surveillance report of 2024",
                     *           "description": "Estimated new infections by male-to-male sexual contact, scaled by diagnoses to include men who also inject and men of other races. A state takes the same ratio to its own diagnoses."
                     *         }
                     *       ],
                     *       "residentShares": {
                     *         "diagnoses": 0.687,
                     *         "infections": 0.687,
                     *         "peopleDiagnosed": 0.652,
                     *         "peopleWithHiv": 0.652,
                     *         "aidsDiagnoses": 0.652,
                     *         "deaths": 0.652
                     *       },
                     *       "caveats": [
                     *         {
                     *           "about": "fit",
                     *           "code": "proxy-data",
                     *           "severity": "info",
                     *           "detail": "Some figures for Georgia are proxies, which count for less in the fit: deaths and people diagnosed from an older release; deaths and PrEP users from all men; the share diagnosed and infections from all residents; infections from the nation's ratio to diagnoses; the share on treatment from men in care.",
                     *           "values": {
                     *             "place": "Georgia",
                     *             "proxies": [
                     *               {
                     *                 "measure": "deaths",
                     *                 "proxy": "an older release"
                     *               },
                     *               {
                     *                 "measure": "deaths",
                     *                 "proxy": "all men"
                     *               },
                     *               {
                     *                 "measure": "diagnosedShare",
                     *                 "proxy": "all residents"
                     *               },
                     *               {
                     *                 "measure": "infections",
                     *                 "proxy": "all residents"
                     *               },
                     *               {
                     *                 "measure": "infections",
                     *                 "proxy": "the nation's ratio to diagnoses"
                     *               },
                     *               {
                     *                 "measure": "peopleDiagnosed",
                     *                 "proxy": "an older release"
                     *               },
                     *               {
                     *                 "measure": "prepUsers",
                     *                 "proxy": "all men"
                     *               },
                     *               {
                     *                 "measure": "treatedShare",
                     *                 "proxy": "men in care"
                     *               }
                     *             ]
                     *           }
                     *         }
                     *       ],
                     *       "observations": [
                     *         {
                     *           "year": 2017,
                     *           "measure": "aidsDiagnoses",
                     *           "value": 833,
                     *           "source": "care",
                     *           "group": null
                     *         }
                     *       ],
                     *       "fit": [
                     *         {
                     *           "observation": {
                     *             "year": 2017,
                     *             "measure": "aidsDiagnoses",
                     *             "value": 833,
                     *             "source": "care",
                     *             "group": null
                     *           },
                     *           "predicted": {
                     *             "mean": 671.8,
                     *             "median": 669.91,
                     *             "low": 519.62,
                     *             "high": 845.44
                     *           }
                     *         }
                     *       ],
                     *       "fittedSetting": {
                     *         "name": "Georgia",
                     *         "model": "us-today",
                     *         "preset": "nation",
                     *         "startYear": 2027,
                     *         "currentPractice": null,
                     *         "observations": [
                     *           {
                     *             "year": 2017,
                     *             "measure": "aidsDiagnoses",
                     *             "value": 833,
                     *             "source": "care",
                     *             "group": null
                     *           }
                     *         ],
                     *         "caveats": [
                     *           {
                     *             "about": "fit",
                     *             "code": "proxy-data",
                     *             "severity": "info",
                     *             "detail": "Some figures for Georgia are proxies, which count for less in the fit: deaths and people diagnosed from an older release; deaths and PrEP users from all men; the share diagnosed and infections from all residents; infections from the nation's ratio to diagnoses; the share on treatment from men in care.",
                     *             "values": {
                     *               "place": "Georgia",
                     *               "proxies": [
                     *                 {
                     *                   "measure": "deaths",
                     *                   "proxy": "an older release"
                     *                 },
                     *                 {
                     *                   "measure": "deaths",
                     *                   "proxy": "all men"
                     *                 },
                     *                 {
                     *                   "measure": "diagnosedShare",
                     *                   "proxy": "all residents"
                     *                 },
                     *                 {
                     *                   "measure": "infections",
                     *                   "proxy": "all residents"
                     *                 },
                     *                 {
                     *                   "measure": "infections",
                     *                   "proxy": "the nation's ratio to diagnoses"
                     *                 },
                     *                 {
                     *                   "measure": "peopleDiagnosed",
                     *                   "proxy": "an older release"
                     *                 },
                     *                 {
                     *                   "measure": "prepUsers",
                     *                   "proxy": "all men"
                     *                 },
                     *                 {
                     *                   "measure": "treatedShare",
                     *                   "proxy": "men in care"
                     *                 }
                     *               ]
                     *             }
                     *           }
                     *         ],
                     *         "parameters": {
                     *           "activity.higherRatio": 4.17132,
                     *           "aging.olderWithHiv": 0.0751718
                     *         },
                     *         "posterior": {
                     *           "names": [
                     *             "activity.higherRatio",
                     *             "aging.olderWithHiv"
                     *           ],
                     *           "draws": [
                     *             [
                     *               6.836,
                     *               0.07023
                     *             ],
                     *             [
                     *               2.463,
                     *               0.0796
                     *             ]
                     *           ]
                     *         }
                     *       }
                     *     }
                     */
                    "application/json": components["schemas"]["Place"];
                };
            };
            /** @description The key is missing where one is needed, or is unknown or revoked. */
            401: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Unauthorized",
                     *       "status": 401,
                     *       "detail": "The key is missing where one is needed, or is unknown or revoked.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description It does not exist, or is private to another key. */
            404: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Not Found",
                     *       "status": 404,
                     *       "detail": "It does not exist, or is private to another key.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description A value is not valid. `errors` lists every fault. */
            422: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Unprocessable Content",
                     *       "status": 422,
                     *       "detail": "A value is not valid. `errors` lists every fault.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description An allowance is used up. `Retry-After` gives the seconds to wait. */
            429: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Too Many Requests",
                     *       "status": 429,
                     *       "detail": "An allowance is used up. `Retry-After` gives the seconds to wait.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The server failed, as when its database is down. It is safe to try again. */
            500: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Internal Server Error",
                     *       "status": 500,
                     *       "detail": "The server failed, as when its database is down. It is safe to try again.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    listRuns: {
        parameters: {
            query?: {
                /** @description The `nextCursor` of the page before. */
                cursor?: string;
                /** @description Items a page; 50 by default. */
                limit?: number;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description A page of runs. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "runs": [
                     *         {
                     *           "id": "3f2a9c41d7e85b60a1c4e9f0d2b7a865",
                     *           "status": "running",
                     *           "model": "lima-prep",
                     *           "analysis": "compare",
                     *           "engineVersion": "1.1.1",
                     *           "public": false,
                     *           "progress": {
                     *             "done": 48,
                     *             "total": 128
                     *           },
                     *           "createdAt": "2026-01-05T06:00:00.000Z",
                     *           "finishedAt": null,
                     *           "expiresAt": null,
                     *           "error": null
                     *         }
                     *       ],
                     *       "nextCursor": null
                     *     }
                     */
                    "application/json": components["schemas"]["RunList"];
                };
            };
            /** @description The key is missing where one is needed, or is unknown or revoked. */
            401: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Unauthorized",
                     *       "status": 401,
                     *       "detail": "The key is missing where one is needed, or is unknown or revoked.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description A value is not valid. `errors` lists every fault. */
            422: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Unprocessable Content",
                     *       "status": 422,
                     *       "detail": "A value is not valid. `errors` lists every fault.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description An allowance is used up. `Retry-After` gives the seconds to wait. */
            429: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Too Many Requests",
                     *       "status": 429,
                     *       "detail": "An allowance is used up. `Retry-After` gives the seconds to wait.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The server failed, as when its database is down. It is safe to try again. */
            500: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Internal Server Error",
                     *       "status": 500,
                     *       "detail": "The server failed, as when its database is down. It is safe to try again.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    createRun: {
        parameters: {
            query?: {
                /** @description With `true`, the run gives way to runs without it. */
                background?: "true" | "false";
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["RunRequest"];
            };
        };
        responses: {
            /** @description It had finished before. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Run"];
                };
            };
            /** @description It was computed in this request. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Run"];
                };
            };
            /** @description It is under way: follow its events, or read it again later. */
            202: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "id": "3f2a9c41d7e85b60a1c4e9f0d2b7a865",
                     *       "status": "running",
                     *       "model": "lima-prep",
                     *       "analysis": "compare",
                     *       "engineVersion": "1.1.1",
                     *       "public": false,
                     *       "progress": {
                     *         "done": 48,
                     *         "total": 128
                     *       },
                     *       "createdAt": "2026-01-05T06:00:00.000Z",
                     *       "finishedAt": null,
                     *       "expiresAt": null,
                     *       "error": null,
                     *       "request": {
                     *         "model": "lima-prep",
                     *         "scenarios": [
                     *           {
                     *             "name": "5%, everyone alike",
                     *             "changes": {
                     *               "prep.coverage": 0.05,
                     *               "prep.prioritization": "uniform"
                     *             }
                     *           },
                     *           {
                     *             "name": "5%, partly prioritized",
                     *             "changes": {
                     *               "prep.coverage": 0.05,
                     *               "prep.prioritization": "some"
                     *             }
                     *           },
                     *           {
                     *             "name": "5%, prioritized",
                     *             "changes": {
                     *               "prep.coverage": 0.05,
                     *               "prep.prioritization": "high"
                     *             }
                     *           }
                     *         ]
                     *       },
                     *       "result": null
                     *     }
                     */
                    "application/json": components["schemas"]["Run"];
                };
            };
            /** @description The body is not valid JSON. */
            400: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Bad Request",
                     *       "status": 400,
                     *       "detail": "The body is not valid JSON.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The key is missing where one is needed, or is unknown or revoked. */
            401: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Unauthorized",
                     *       "status": 401,
                     *       "detail": "The key is missing where one is needed, or is unknown or revoked.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The caller may not do this. */
            403: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Forbidden",
                     *       "status": 403,
                     *       "detail": "The caller may not do this.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The body is too large. */
            413: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Content Too Large",
                     *       "status": 413,
                     *       "detail": "The body is too large.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description A value is not valid. `errors` lists every fault. */
            422: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Unprocessable Content",
                     *       "status": 422,
                     *       "detail": "A value is not valid. `errors` lists every fault.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description An allowance is used up. `Retry-After` gives the seconds to wait. */
            429: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Too Many Requests",
                     *       "status": 429,
                     *       "detail": "An allowance is used up. `Retry-After` gives the seconds to wait.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The server failed, as when its database is down. It is safe to try again. */
            500: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Internal Server Error",
                     *       "status": 500,
                     *       "detail": "The server failed, as when its database is down. It is safe to try again.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    getRun: {
        parameters: {
            query?: {
                /** @description A share token, in place of the owner's key. */
                token?: string;
            };
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The run. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "id": "3f2a9c41d7e85b60a1c4e9f0d2b7a865",
                     *       "status": "running",
                     *       "model": "lima-prep",
                     *       "analysis": "compare",
                     *       "engineVersion": "1.1.1",
                     *       "public": false,
                     *       "progress": {
                     *         "done": 48,
                     *         "total": 128
                     *       },
                     *       "createdAt": "2026-01-05T06:00:00.000Z",
                     *       "finishedAt": null,
                     *       "expiresAt": null,
                     *       "error": null,
                     *       "request": {
                     *         "model": "lima-prep",
                     *         "scenarios": [
                     *           {
                     *             "name": "5%, everyone alike",
                     *             "changes": {
                     *               "prep.coverage": 0.05,
                     *               "prep.prioritization": "uniform"
                     *             }
                     *           },
                     *           {
                     *             "name": "5%, partly prioritized",
                     *             "changes": {
                     *               "prep.coverage": 0.05,
                     *               "prep.prioritization": "some"
                     *             }
                     *           },
                     *           {
                     *             "name": "5%, prioritized",
                     *             "changes": {
                     *               "prep.coverage": 0.05,
                     *               "prep.prioritization": "high"
                     *             }
                     *           }
                     *         ]
                     *       },
                     *       "result": null
                     *     }
                     */
                    "application/json": components["schemas"]["Run"];
                };
            };
            /** @description It still has the `ETag` that `If-None-Match` gave. */
            304: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description The key is missing where one is needed, or is unknown or revoked. */
            401: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Unauthorized",
                     *       "status": 401,
                     *       "detail": "The key is missing where one is needed, or is unknown or revoked.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description It does not exist, or is private to another key. */
            404: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Not Found",
                     *       "status": 404,
                     *       "detail": "It does not exist, or is private to another key.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description A value is not valid. `errors` lists every fault. */
            422: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Unprocessable Content",
                     *       "status": 422,
                     *       "detail": "A value is not valid. `errors` lists every fault.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description An allowance is used up. `Retry-After` gives the seconds to wait. */
            429: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Too Many Requests",
                     *       "status": 429,
                     *       "detail": "An allowance is used up. `Retry-After` gives the seconds to wait.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The server failed, as when its database is down. It is safe to try again. */
            500: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Internal Server Error",
                     *       "status": 500,
                     *       "detail": "The server failed, as when its database is down. It is safe to try again.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    deleteRun: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description It is gone. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description The key is missing where one is needed, or is unknown or revoked. */
            401: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Unauthorized",
                     *       "status": 401,
                     *       "detail": "The key is missing where one is needed, or is unknown or revoked.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The caller may not do this. */
            403: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Forbidden",
                     *       "status": 403,
                     *       "detail": "The caller may not do this.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description It does not exist, or is private to another key. */
            404: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Not Found",
                     *       "status": 404,
                     *       "detail": "It does not exist, or is private to another key.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Its present state does not allow this. */
            409: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Conflict",
                     *       "status": 409,
                     *       "detail": "Its present state does not allow this.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description A value is not valid. `errors` lists every fault. */
            422: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Unprocessable Content",
                     *       "status": 422,
                     *       "detail": "A value is not valid. `errors` lists every fault.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description An allowance is used up. `Retry-After` gives the seconds to wait. */
            429: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Too Many Requests",
                     *       "status": 429,
                     *       "detail": "An allowance is used up. `Retry-After` gives the seconds to wait.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The server failed, as when its database is down. It is safe to try again. */
            500: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Internal Server Error",
                     *       "status": 500,
                     *       "detail": "The server failed, as when its database is down. It is safe to try again.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    getRunEvents: {
        parameters: {
            query?: {
                /** @description A share token, in place of the owner's key. */
                token?: string;
            };
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The events. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example event: progress
                     *     data: {"done":48,"total":128}
                     */
                    "text/event-stream": string;
                };
            };
            /** @description The key is missing where one is needed, or is unknown or revoked. */
            401: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Unauthorized",
                     *       "status": 401,
                     *       "detail": "The key is missing where one is needed, or is unknown or revoked.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description It does not exist, or is private to another key. */
            404: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Not Found",
                     *       "status": 404,
                     *       "detail": "It does not exist, or is private to another key.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description A value is not valid. `errors` lists every fault. */
            422: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Unprocessable Content",
                     *       "status": 422,
                     *       "detail": "A value is not valid. `errors` lists every fault.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description An allowance is used up. `Retry-After` gives the seconds to wait. */
            429: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Too Many Requests",
                     *       "status": 429,
                     *       "detail": "An allowance is used up. `Retry-After` gives the seconds to wait.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The server failed, as when its database is down. It is safe to try again. */
            500: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Internal Server Error",
                     *       "status": 500,
                     *       "detail": "The server failed, as when its database is down. It is safe to try again.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    getRunCsv: {
        parameters: {
            query?: {
                /** @description A share token, in place of the owner's key. */
                token?: string;
            };
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The figures. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /** @example scenario,outcome,group,year,mean,median,low,high,unit,calendarYear */
                    "text/csv": string;
                };
            };
            /** @description It still has the `ETag` that `If-None-Match` gave. */
            304: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description The key is missing where one is needed, or is unknown or revoked. */
            401: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Unauthorized",
                     *       "status": 401,
                     *       "detail": "The key is missing where one is needed, or is unknown or revoked.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description It does not exist, or is private to another key. */
            404: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Not Found",
                     *       "status": 404,
                     *       "detail": "It does not exist, or is private to another key.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Its present state does not allow this. */
            409: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Conflict",
                     *       "status": 409,
                     *       "detail": "Its present state does not allow this.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description A value is not valid. `errors` lists every fault. */
            422: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Unprocessable Content",
                     *       "status": 422,
                     *       "detail": "A value is not valid. `errors` lists every fault.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description An allowance is used up. `Retry-After` gives the seconds to wait. */
            429: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Too Many Requests",
                     *       "status": 429,
                     *       "detail": "An allowance is used up. `Retry-After` gives the seconds to wait.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The server failed, as when its database is down. It is safe to try again. */
            500: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Internal Server Error",
                     *       "status": 500,
                     *       "detail": "The server failed, as when its database is down. It is safe to try again.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    listRunCharts: {
        parameters: {
            query?: {
                /** @description A share token, in place of the owner's key. */
                token?: string;
            };
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Their names. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "charts": [
                     *         "prevalence"
                     *       ]
                     *     }
                     */
                    "application/json": {
                        charts: string[];
                    };
                };
            };
            /** @description It still has the `ETag` that `If-None-Match` gave. */
            304: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description The key is missing where one is needed, or is unknown or revoked. */
            401: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Unauthorized",
                     *       "status": 401,
                     *       "detail": "The key is missing where one is needed, or is unknown or revoked.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description It does not exist, or is private to another key. */
            404: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Not Found",
                     *       "status": 404,
                     *       "detail": "It does not exist, or is private to another key.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Its present state does not allow this. */
            409: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Conflict",
                     *       "status": 409,
                     *       "detail": "Its present state does not allow this.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description A value is not valid. `errors` lists every fault. */
            422: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Unprocessable Content",
                     *       "status": 422,
                     *       "detail": "A value is not valid. `errors` lists every fault.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description An allowance is used up. `Retry-After` gives the seconds to wait. */
            429: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Too Many Requests",
                     *       "status": 429,
                     *       "detail": "An allowance is used up. `Retry-After` gives the seconds to wait.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The server failed, as when its database is down. It is safe to try again. */
            500: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Internal Server Error",
                     *       "status": 500,
                     *       "detail": "The server failed, as when its database is down. It is safe to try again.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    getRunChart: {
        parameters: {
            query?: {
                /** @description A share token, in place of the owner's key. */
                token?: string;
            };
            header?: never;
            path: {
                id: string;
                name: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The chart, as a self-contained image. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /** @example <svg role="img">…</svg> */
                    "image/svg+xml": string;
                };
            };
            /** @description It still has the `ETag` that `If-None-Match` gave. */
            304: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description The key is missing where one is needed, or is unknown or revoked. */
            401: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Unauthorized",
                     *       "status": 401,
                     *       "detail": "The key is missing where one is needed, or is unknown or revoked.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description It does not exist, or is private to another key. */
            404: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Not Found",
                     *       "status": 404,
                     *       "detail": "It does not exist, or is private to another key.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Its present state does not allow this. */
            409: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Conflict",
                     *       "status": 409,
                     *       "detail": "Its present state does not allow this.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description A value is not valid. `errors` lists every fault. */
            422: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Unprocessable Content",
                     *       "status": 422,
                     *       "detail": "A value is not valid. `errors` lists every fault.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description An allowance is used up. `Retry-After` gives the seconds to wait. */
            429: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Too Many Requests",
                     *       "status": 429,
                     *       "detail": "An allowance is used up. `Retry-After` gives the seconds to wait.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The server failed, as when its database is down. It is safe to try again. */
            500: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Internal Server Error",
                     *       "status": 500,
                     *       "detail": "The server failed, as when its database is down. It is safe to try again.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    cancelRun: {
        parameters: {
            query?: {
                cancelToken?: string;
            };
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                /**
                 * @example {
                 *       "cancelToken": "cancel_…"
                 *     }
                 */
                "application/json": {
                    cancelToken?: string;
                };
            };
        };
        responses: {
            /** @description The canceled run. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "id": "3f2a9c41d7e85b60a1c4e9f0d2b7a865",
                     *       "status": "canceled",
                     *       "model": "lima-prep",
                     *       "analysis": "compare",
                     *       "engineVersion": "1.1.1",
                     *       "public": false,
                     *       "progress": {
                     *         "done": 48,
                     *         "total": 128
                     *       },
                     *       "createdAt": "2026-01-05T06:00:00.000Z",
                     *       "finishedAt": null,
                     *       "expiresAt": null,
                     *       "error": null,
                     *       "request": {
                     *         "model": "lima-prep",
                     *         "scenarios": [
                     *           {
                     *             "name": "5%, everyone alike",
                     *             "changes": {
                     *               "prep.coverage": 0.05,
                     *               "prep.prioritization": "uniform"
                     *             }
                     *           },
                     *           {
                     *             "name": "5%, partly prioritized",
                     *             "changes": {
                     *               "prep.coverage": 0.05,
                     *               "prep.prioritization": "some"
                     *             }
                     *           },
                     *           {
                     *             "name": "5%, prioritized",
                     *             "changes": {
                     *               "prep.coverage": 0.05,
                     *               "prep.prioritization": "high"
                     *             }
                     *           }
                     *         ]
                     *       },
                     *       "result": null
                     *     }
                     */
                    "application/json": components["schemas"]["Run"];
                };
            };
            /** @description The body is not valid JSON. */
            400: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Bad Request",
                     *       "status": 400,
                     *       "detail": "The body is not valid JSON.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The key is missing where one is needed, or is unknown or revoked. */
            401: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Unauthorized",
                     *       "status": 401,
                     *       "detail": "The key is missing where one is needed, or is unknown or revoked.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The caller may not do this. */
            403: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Forbidden",
                     *       "status": 403,
                     *       "detail": "The caller may not do this.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description It does not exist, or is private to another key. */
            404: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Not Found",
                     *       "status": 404,
                     *       "detail": "It does not exist, or is private to another key.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Its present state does not allow this. */
            409: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Conflict",
                     *       "status": 409,
                     *       "detail": "Its present state does not allow this.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The body is too large. */
            413: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Content Too Large",
                     *       "status": 413,
                     *       "detail": "The body is too large.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description A value is not valid. `errors` lists every fault. */
            422: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Unprocessable Content",
                     *       "status": 422,
                     *       "detail": "A value is not valid. `errors` lists every fault.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description An allowance is used up. `Retry-After` gives the seconds to wait. */
            429: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Too Many Requests",
                     *       "status": 429,
                     *       "detail": "An allowance is used up. `Retry-After` gives the seconds to wait.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The server failed, as when its database is down. It is safe to try again. */
            500: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Internal Server Error",
                     *       "status": 500,
                     *       "detail": "The server failed, as when its database is down. It is safe to try again.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    shareRun: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The token. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "token": "share_…"
                     *     }
                     */
                    "application/json": {
                        token: string;
                    };
                };
            };
            /** @description The key is missing where one is needed, or is unknown or revoked. */
            401: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Unauthorized",
                     *       "status": 401,
                     *       "detail": "The key is missing where one is needed, or is unknown or revoked.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The caller may not do this. */
            403: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Forbidden",
                     *       "status": 403,
                     *       "detail": "The caller may not do this.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description It does not exist, or is private to another key. */
            404: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Not Found",
                     *       "status": 404,
                     *       "detail": "It does not exist, or is private to another key.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description A value is not valid. `errors` lists every fault. */
            422: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Unprocessable Content",
                     *       "status": 422,
                     *       "detail": "A value is not valid. `errors` lists every fault.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description An allowance is used up. `Retry-After` gives the seconds to wait. */
            429: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Too Many Requests",
                     *       "status": 429,
                     *       "detail": "An allowance is used up. `Retry-After` gives the seconds to wait.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The server failed, as when its database is down. It is safe to try again. */
            500: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Internal Server Error",
                     *       "status": 500,
                     *       "detail": "The server failed, as when its database is down. It is safe to try again.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    unshareRun: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The token no longer works. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description The key is missing where one is needed, or is unknown or revoked. */
            401: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Unauthorized",
                     *       "status": 401,
                     *       "detail": "The key is missing where one is needed, or is unknown or revoked.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The caller may not do this. */
            403: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Forbidden",
                     *       "status": 403,
                     *       "detail": "The caller may not do this.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description It does not exist, or is private to another key. */
            404: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Not Found",
                     *       "status": 404,
                     *       "detail": "It does not exist, or is private to another key.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description A value is not valid. `errors` lists every fault. */
            422: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Unprocessable Content",
                     *       "status": 422,
                     *       "detail": "A value is not valid. `errors` lists every fault.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description An allowance is used up. `Retry-After` gives the seconds to wait. */
            429: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Too Many Requests",
                     *       "status": 429,
                     *       "detail": "An allowance is used up. `Retry-After` gives the seconds to wait.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The server failed, as when its database is down. It is safe to try again. */
            500: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Internal Server Error",
                     *       "status": 500,
                     *       "detail": "The server failed, as when its database is down. It is safe to try again.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    calculateDalys: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: {
            content: {
                /**
                 * @example {
                 *       "discountRate": 0.03,
                 *       "ageWeighting": false
                 *     }
                 */
                "application/json": components["schemas"]["DalysRequest"];
            };
        };
        responses: {
            /** @description The figures. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "withoutArt": {
                     *         "ageAtDeath": 36.75,
                     *         "yearsLostAtDeath": 21.223014354699625,
                     *         "yearsLost": 14.882502226162282,
                     *         "yearsDisabledBeforeAids": 1.2725982660751427,
                     *         "yearsDisabledWithAids": 0.3745208405788383,
                     *         "yearsLivedWithDisability": 1.647119106653981,
                     *         "dalys": 16.529621332816262
                     *       },
                     *       "withArt": {
                     *         "ageAtDeath": 48.75,
                     *         "yearsLostAtDeath": 15.9752569215493,
                     *         "yearsLost": 7.81575120598481,
                     *         "yearsDisabledBeforeAids": 2.2483182155200305,
                     *         "yearsDisabledWithAids": 0.12385144629042771,
                     *         "yearsLivedWithDisability": 2.3721696618104584,
                     *         "dalys": 10.187920867795269
                     *       },
                     *       "perInfection": 11.456260960799465
                     *     }
                     */
                    "application/json": components["schemas"]["DalysResult"];
                };
            };
            /** @description The body is not valid JSON. */
            400: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Bad Request",
                     *       "status": 400,
                     *       "detail": "The body is not valid JSON.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The key is missing where one is needed, or is unknown or revoked. */
            401: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Unauthorized",
                     *       "status": 401,
                     *       "detail": "The key is missing where one is needed, or is unknown or revoked.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The body is too large. */
            413: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Content Too Large",
                     *       "status": 413,
                     *       "detail": "The body is too large.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description A value is not valid. `errors` lists every fault. */
            422: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Unprocessable Content",
                     *       "status": 422,
                     *       "detail": "A value is not valid. `errors` lists every fault.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description An allowance is used up. `Retry-After` gives the seconds to wait. */
            429: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Too Many Requests",
                     *       "status": 429,
                     *       "detail": "An allowance is used up. `Retry-After` gives the seconds to wait.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The server failed, as when its database is down. It is safe to try again. */
            500: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Internal Server Error",
                     *       "status": 500,
                     *       "detail": "The server failed, as when its database is down. It is safe to try again.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    calculatePrepCost: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: {
            content: {
                /**
                 * @example {
                 *       "group": "sex-workers",
                 *       "drugPerYear": 600,
                 *       "outreach": true
                 *     }
                 */
                "application/json": components["schemas"]["PrepCostRequest"];
            };
        };
        responses: {
            /** @description The figures. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "total": 825.9178743529412,
                     *       "items": {
                     *         "drug": 600,
                     *         "staff": 59.4,
                     *         "hivTests": 8.92,
                     *         "confirmationTests": 2.94,
                     *         "kidneyTests": 7.7,
                     *         "condoms": 0.3590400000000001,
                     *         "peerEducation": 88,
                     *         "training": 3.74,
                     *         "outreachWorkers": 15.529411764705882,
                     *         "overhead": 39.3294225882353
                     *       }
                     *     }
                     */
                    "application/json": components["schemas"]["PrepCostResult"];
                };
            };
            /** @description The body is not valid JSON. */
            400: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Bad Request",
                     *       "status": 400,
                     *       "detail": "The body is not valid JSON.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The key is missing where one is needed, or is unknown or revoked. */
            401: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Unauthorized",
                     *       "status": 401,
                     *       "detail": "The key is missing where one is needed, or is unknown or revoked.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The body is too large. */
            413: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Content Too Large",
                     *       "status": 413,
                     *       "detail": "The body is too large.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description A value is not valid. `errors` lists every fault. */
            422: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Unprocessable Content",
                     *       "status": 422,
                     *       "detail": "A value is not valid. `errors` lists every fault.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description An allowance is used up. `Retry-After` gives the seconds to wait. */
            429: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Too Many Requests",
                     *       "status": 429,
                     *       "detail": "An allowance is used up. `Retry-After` gives the seconds to wait.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The server failed, as when its database is down. It is safe to try again. */
            500: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Internal Server Error",
                     *       "status": 500,
                     *       "detail": "The server failed, as when its database is down. It is safe to try again.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    rankStrategies: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "strategies": [
                 *         {
                 *           "name": "Nothing",
                 *           "cost": 0,
                 *           "effect": 0
                 *         },
                 *         {
                 *           "name": "Everyone alike",
                 *           "cost": 900,
                 *           "effect": 2
                 *         },
                 *         {
                 *           "name": "Prioritized",
                 *           "cost": 1000,
                 *           "effect": 5
                 *         }
                 *       ]
                 *     }
                 */
                "application/json": {
                    strategies: {
                        name: string;
                        cost: number;
                        effect: number;
                    }[];
                };
            };
        };
        responses: {
            /** @description The figures. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "strategies": [
                     *         {
                     *           "name": "Nothing",
                     *           "cost": 0,
                     *           "effect": 0,
                     *           "status": "frontier",
                     *           "icer": null
                     *         },
                     *         {
                     *           "name": "Everyone alike",
                     *           "cost": 900,
                     *           "effect": 2,
                     *           "status": "extended-dominated",
                     *           "icer": null
                     *         },
                     *         {
                     *           "name": "Prioritized",
                     *           "cost": 1000,
                     *           "effect": 5,
                     *           "status": "frontier",
                     *           "icer": 200
                     *         }
                     *       ]
                     *     }
                     */
                    "application/json": {
                        strategies: components["schemas"]["RankedStrategy"][];
                    };
                };
            };
            /** @description The body is not valid JSON. */
            400: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Bad Request",
                     *       "status": 400,
                     *       "detail": "The body is not valid JSON.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The key is missing where one is needed, or is unknown or revoked. */
            401: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Unauthorized",
                     *       "status": 401,
                     *       "detail": "The key is missing where one is needed, or is unknown or revoked.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The body is too large. */
            413: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Content Too Large",
                     *       "status": 413,
                     *       "detail": "The body is too large.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description A value is not valid. `errors` lists every fault. */
            422: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Unprocessable Content",
                     *       "status": 422,
                     *       "detail": "A value is not valid. `errors` lists every fault.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description An allowance is used up. `Retry-After` gives the seconds to wait. */
            429: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Too Many Requests",
                     *       "status": 429,
                     *       "detail": "An allowance is used up. `Retry-After` gives the seconds to wait.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The server failed, as when its database is down. It is safe to try again. */
            500: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Internal Server Error",
                     *       "status": 500,
                     *       "detail": "The server failed, as when its database is down. It is safe to try again.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    listDatasets: {
        parameters: {
            query?: {
                /** @description The `nextCursor` of the page before. */
                cursor?: string;
                /** @description Items a page; 50 by default. */
                limit?: number;
                /** @description Only the versions under this name. */
                name?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description A page of datasets. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "datasets": [
                     *         {
                     *           "id": "dataset_c09a",
                     *           "name": "our-city",
                     *           "version": 2,
                     *           "observationCount": 1,
                     *           "createdAt": "2026-01-05T06:00:00.000Z"
                     *         }
                     *       ],
                     *       "nextCursor": null
                     *     }
                     */
                    "application/json": {
                        datasets: components["schemas"]["DatasetSummary"][];
                        nextCursor: string | null;
                    };
                };
            };
            /** @description The key is missing where one is needed, or is unknown or revoked. */
            401: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Unauthorized",
                     *       "status": 401,
                     *       "detail": "The key is missing where one is needed, or is unknown or revoked.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description A value is not valid. `errors` lists every fault. */
            422: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Unprocessable Content",
                     *       "status": 422,
                     *       "detail": "A value is not valid. `errors` lists every fault.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description An allowance is used up. `Retry-After` gives the seconds to wait. */
            429: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Too Many Requests",
                     *       "status": 429,
                     *       "detail": "An allowance is used up. `Retry-After` gives the seconds to wait.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The server failed, as when its database is down. It is safe to try again. */
            500: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Internal Server Error",
                     *       "status": 500,
                     *       "detail": "The server failed, as when its database is down. It is safe to try again.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    createDataset: {
        parameters: {
            query?: {
                /** @description `Column:Value` keeps only the rows that have it, and `Column:A|B` those with either. */
                where?: string[];
                /** @description `role:Header` says what a column, or a label in the measure column, holds. A role is a measure or one of year, measure, group, value, positives, sampleSize, low, high, interval, unit and ignore. */
                column?: string[];
                /** @description The workbook's sheet to read. */
                sheet?: string;
                /** @description What the figures are, when no column says it. */
                measure?: "population" | "peopleWithHiv" | "peopleDiagnosed" | "diagnoses" | "aidsDiagnoses" | "deaths" | "prevalence" | "incidence" | "diagnosedShare" | "treatedShare" | "suppressedShare" | "linkedShare" | "prepCoverage" | "infections" | "prepUsers" | "acuteSourceShare" | "undiagnosedSourceShare";
                /** @description Their year, when no column says it. */
                year?: number;
                /** @description `percent`, `fraction`, `per100`, `per1000`, `per100000` or `count`, for figures with no % sign; `prevalence:percent` for one measure alone. */
                unit?: string[];
                /** @description The decimal mark, for numbers such as 1.234. */
                decimal?: "point" | "comma";
                /** @description A text file's encoding, such as `windows-1250`. */
                encoding?: string;
                /** @description A row to leave out. */
                skipRow?: number[];
                /** @description Uploading under a name again makes a new version. */
                name?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example year,measure,group,value,sample size,low,high
                 *     2023,population,,50000,,,
                 *     2017,prevalence,,17%,500,,
                 *     2023,prevalence,,15%,,12%,18%
                 *     2023,diagnosedShare,,85%,,,
                 *     2023,treatedShare,,78%,,,
                 *     2023,suppressedShare,,66%,,,
                 *     2023,linkedShare,,80%,,,
                 *     2023,prepCoverage,,30%,,,
                 */
                "text/csv": string;
                "application/octet-stream": string;
            };
        };
        responses: {
            /** @description What was read, and what was not. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "id": "dataset_c09a",
                     *       "name": "our-city",
                     *       "version": 2,
                     *       "observationCount": 1,
                     *       "createdAt": "2026-01-05T06:00:00.000Z",
                     *       "observations": [
                     *         {
                     *           "year": 2023,
                     *           "measure": "prevalence",
                     *           "group": null,
                     *           "value": 0.15,
                     *           "sampleSize": 500,
                     *           "low": null,
                     *           "high": null
                     *         }
                     *       ],
                     *       "skipped": [
                     *         {
                     *           "row": 3,
                     *           "reason": "The value is suppressed."
                     *         }
                     *       ],
                     *       "notes": []
                     *     }
                     */
                    "application/json": components["schemas"]["Dataset"];
                };
            };
            /** @description The body is not valid JSON. */
            400: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Bad Request",
                     *       "status": 400,
                     *       "detail": "The body is not valid JSON.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The key is missing where one is needed, or is unknown or revoked. */
            401: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Unauthorized",
                     *       "status": 401,
                     *       "detail": "The key is missing where one is needed, or is unknown or revoked.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The caller may not do this. */
            403: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Forbidden",
                     *       "status": 403,
                     *       "detail": "The caller may not do this.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The body is too large. */
            413: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Content Too Large",
                     *       "status": 413,
                     *       "detail": "The body is too large.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description A value is not valid. `errors` lists every fault. */
            422: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Unprocessable Content",
                     *       "status": 422,
                     *       "detail": "A value is not valid. `errors` lists every fault.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description An allowance is used up. `Retry-After` gives the seconds to wait. */
            429: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Too Many Requests",
                     *       "status": 429,
                     *       "detail": "An allowance is used up. `Retry-After` gives the seconds to wait.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The server failed, as when its database is down. It is safe to try again. */
            500: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Internal Server Error",
                     *       "status": 500,
                     *       "detail": "The server failed, as when its database is down. It is safe to try again.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    getDatasetTemplate: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Its figures are made up. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example year,measure,group,value,sample size,low,high
                     *     2023,population,,50000,,,
                     *     2017,prevalence,,17%,500,,
                     *     2023,prevalence,,15%,,12%,18%
                     *     2023,diagnosedShare,,85%,,,
                     *     2023,treatedShare,,78%,,,
                     *     2023,suppressedShare,,66%,,,
                     *     2023,linkedShare,,80%,,,
                     *     2023,prepCoverage,,30%,,,
                     */
                    "text/csv": string;
                };
            };
            /** @description The key is missing where one is needed, or is unknown or revoked. */
            401: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Unauthorized",
                     *       "status": 401,
                     *       "detail": "The key is missing where one is needed, or is unknown or revoked.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description A value is not valid. `errors` lists every fault. */
            422: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Unprocessable Content",
                     *       "status": 422,
                     *       "detail": "A value is not valid. `errors` lists every fault.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description An allowance is used up. `Retry-After` gives the seconds to wait. */
            429: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Too Many Requests",
                     *       "status": 429,
                     *       "detail": "An allowance is used up. `Retry-After` gives the seconds to wait.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The server failed, as when its database is down. It is safe to try again. */
            500: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Internal Server Error",
                     *       "status": 500,
                     *       "detail": "The server failed, as when its database is down. It is safe to try again.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    getDataset: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The dataset. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "id": "dataset_c09a",
                     *       "name": "our-city",
                     *       "version": 2,
                     *       "observationCount": 1,
                     *       "createdAt": "2026-01-05T06:00:00.000Z",
                     *       "observations": [
                     *         {
                     *           "year": 2023,
                     *           "measure": "prevalence",
                     *           "group": null,
                     *           "value": 0.15,
                     *           "sampleSize": 500,
                     *           "low": null,
                     *           "high": null
                     *         }
                     *       ],
                     *       "skipped": [
                     *         {
                     *           "row": 3,
                     *           "reason": "The value is suppressed."
                     *         }
                     *       ],
                     *       "notes": []
                     *     }
                     */
                    "application/json": components["schemas"]["Dataset"];
                };
            };
            /** @description The key is missing where one is needed, or is unknown or revoked. */
            401: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Unauthorized",
                     *       "status": 401,
                     *       "detail": "The key is missing where one is needed, or is unknown or revoked.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description It does not exist, or is private to another key. */
            404: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Not Found",
                     *       "status": 404,
                     *       "detail": "It does not exist, or is private to another key.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description A value is not valid. `errors` lists every fault. */
            422: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Unprocessable Content",
                     *       "status": 422,
                     *       "detail": "A value is not valid. `errors` lists every fault.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description An allowance is used up. `Retry-After` gives the seconds to wait. */
            429: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Too Many Requests",
                     *       "status": 429,
                     *       "detail": "An allowance is used up. `Retry-After` gives the seconds to wait.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The server failed, as when its database is down. It is safe to try again. */
            500: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Internal Server Error",
                     *       "status": 500,
                     *       "detail": "The server failed, as when its database is down. It is safe to try again.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    deleteDataset: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description It is gone. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description The key is missing where one is needed, or is unknown or revoked. */
            401: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Unauthorized",
                     *       "status": 401,
                     *       "detail": "The key is missing where one is needed, or is unknown or revoked.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description It does not exist, or is private to another key. */
            404: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Not Found",
                     *       "status": 404,
                     *       "detail": "It does not exist, or is private to another key.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description A value is not valid. `errors` lists every fault. */
            422: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Unprocessable Content",
                     *       "status": 422,
                     *       "detail": "A value is not valid. `errors` lists every fault.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description An allowance is used up. `Retry-After` gives the seconds to wait. */
            429: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Too Many Requests",
                     *       "status": 429,
                     *       "detail": "An allowance is used up. `Retry-After` gives the seconds to wait.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The server failed, as when its database is down. It is safe to try again. */
            500: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Internal Server Error",
                     *       "status": 500,
                     *       "detail": "The server failed, as when its database is down. It is safe to try again.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    listBriefs: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description In the order first published. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "briefs": [
                     *         {
                     *           "slug": "prep-for-our-city",
                     *           "title": "PrEP for our city",
                     *           "edition": 2,
                     *           "publishedAt": "2026-01-05T06:00:00.000Z"
                     *         }
                     *       ],
                     *       "pending": []
                     *     }
                     */
                    "application/json": components["schemas"]["BriefList"];
                };
            };
            /** @description The key is missing where one is needed, or is unknown or revoked. */
            401: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Unauthorized",
                     *       "status": 401,
                     *       "detail": "The key is missing where one is needed, or is unknown or revoked.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description A value is not valid. `errors` lists every fault. */
            422: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Unprocessable Content",
                     *       "status": 422,
                     *       "detail": "A value is not valid. `errors` lists every fault.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description An allowance is used up. `Retry-After` gives the seconds to wait. */
            429: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Too Many Requests",
                     *       "status": 429,
                     *       "detail": "An allowance is used up. `Retry-After` gives the seconds to wait.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The server failed, as when its database is down. It is safe to try again. */
            500: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Internal Server Error",
                     *       "status": 500,
                     *       "detail": "The server failed, as when its database is down. It is safe to try again.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    getBrief: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                slug: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The brief, with its newest edition's runs. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "slug": "prep-for-our-city",
                     *       "title": "PrEP for our city",
                     *       "editions": [
                     *         {
                     *           "number": 1,
                     *           "publishedAt": "2026-01-05T06:00:00.000Z",
                     *           "runIds": [
                     *             "3f2a9c41d7e85b60a1c4e9f0d2b7a865"
                     *           ]
                     *         }
                     *       ],
                     *       "runs": []
                     *     }
                     */
                    "application/json": components["schemas"]["Brief"];
                };
            };
            /** @description The key is missing where one is needed, or is unknown or revoked. */
            401: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Unauthorized",
                     *       "status": 401,
                     *       "detail": "The key is missing where one is needed, or is unknown or revoked.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description It does not exist, or is private to another key. */
            404: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Not Found",
                     *       "status": 404,
                     *       "detail": "It does not exist, or is private to another key.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description A value is not valid. `errors` lists every fault. */
            422: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Unprocessable Content",
                     *       "status": 422,
                     *       "detail": "A value is not valid. `errors` lists every fault.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description An allowance is used up. `Retry-After` gives the seconds to wait. */
            429: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Too Many Requests",
                     *       "status": 429,
                     *       "detail": "An allowance is used up. `Retry-After` gives the seconds to wait.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The server failed, as when its database is down. It is safe to try again. */
            500: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Internal Server Error",
                     *       "status": 500,
                     *       "detail": "The server failed, as when its database is down. It is safe to try again.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    publishBrief: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                slug: string;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                /**
                 * @example {
                 *       "title": "PrEP for our city",
                 *       "runIds": [
                 *         "3f2a9c41d7e85b60a1c4e9f0d2b7a865"
                 *       ]
                 *     }
                 */
                "application/json": {
                    /** @description By default the title that it has, or else the model's. */
                    title?: string;
                    /** @description The first leads the brief. */
                    runIds?: string[];
                    /** @description In place of `runIds`, for a single run. */
                    runId?: string;
                };
            };
        };
        responses: {
            /** @description It has a new edition, unless nothing differs. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "slug": "prep-for-our-city",
                     *       "title": "PrEP for our city",
                     *       "editions": [
                     *         {
                     *           "number": 1,
                     *           "publishedAt": "2026-01-05T06:00:00.000Z",
                     *           "runIds": [
                     *             "3f2a9c41d7e85b60a1c4e9f0d2b7a865"
                     *           ]
                     *         }
                     *       ],
                     *       "runs": []
                     *     }
                     */
                    "application/json": components["schemas"]["Brief"];
                };
            };
            /** @description Its first edition. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "slug": "prep-for-our-city",
                     *       "title": "PrEP for our city",
                     *       "editions": [
                     *         {
                     *           "number": 1,
                     *           "publishedAt": "2026-01-05T06:00:00.000Z",
                     *           "runIds": [
                     *             "3f2a9c41d7e85b60a1c4e9f0d2b7a865"
                     *           ]
                     *         }
                     *       ],
                     *       "runs": []
                     *     }
                     */
                    "application/json": components["schemas"]["Brief"];
                };
            };
            /** @description The body is not valid JSON. */
            400: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Bad Request",
                     *       "status": 400,
                     *       "detail": "The body is not valid JSON.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The key is missing where one is needed, or is unknown or revoked. */
            401: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Unauthorized",
                     *       "status": 401,
                     *       "detail": "The key is missing where one is needed, or is unknown or revoked.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The caller may not do this. */
            403: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Forbidden",
                     *       "status": 403,
                     *       "detail": "The caller may not do this.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description It does not exist, or is private to another key. */
            404: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Not Found",
                     *       "status": 404,
                     *       "detail": "It does not exist, or is private to another key.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The body is too large. */
            413: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Content Too Large",
                     *       "status": 413,
                     *       "detail": "The body is too large.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description A value is not valid. `errors` lists every fault. */
            422: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Unprocessable Content",
                     *       "status": 422,
                     *       "detail": "A value is not valid. `errors` lists every fault.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description An allowance is used up. `Retry-After` gives the seconds to wait. */
            429: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Too Many Requests",
                     *       "status": 429,
                     *       "detail": "An allowance is used up. `Retry-After` gives the seconds to wait.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The server failed, as when its database is down. It is safe to try again. */
            500: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Internal Server Error",
                     *       "status": 500,
                     *       "detail": "The server failed, as when its database is down. It is safe to try again.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    withdrawBrief: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                slug: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description It is gone. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description The key is missing where one is needed, or is unknown or revoked. */
            401: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Unauthorized",
                     *       "status": 401,
                     *       "detail": "The key is missing where one is needed, or is unknown or revoked.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The caller may not do this. */
            403: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Forbidden",
                     *       "status": 403,
                     *       "detail": "The caller may not do this.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description It does not exist, or is private to another key. */
            404: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Not Found",
                     *       "status": 404,
                     *       "detail": "It does not exist, or is private to another key.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description A value is not valid. `errors` lists every fault. */
            422: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Unprocessable Content",
                     *       "status": 422,
                     *       "detail": "A value is not valid. `errors` lists every fault.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description An allowance is used up. `Retry-After` gives the seconds to wait. */
            429: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Too Many Requests",
                     *       "status": 429,
                     *       "detail": "An allowance is used up. `Retry-After` gives the seconds to wait.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The server failed, as when its database is down. It is safe to try again. */
            500: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Internal Server Error",
                     *       "status": 500,
                     *       "detail": "The server failed, as when its database is down. It is safe to try again.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    listSchedules: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The schedules. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "schedules": [
                     *         {
                     *           "id": "schedule_77f2",
                     *           "name": "Every Monday",
                     *           "cron": "0 6 * * 1",
                     *           "request": {
                     *             "model": "lima-prep",
                     *             "scenarios": [
                     *               {
                     *                 "name": "5%, everyone alike",
                     *                 "changes": {
                     *                   "prep.coverage": 0.05,
                     *                   "prep.prioritization": "uniform"
                     *                 }
                     *               },
                     *               {
                     *                 "name": "5%, partly prioritized",
                     *                 "changes": {
                     *                   "prep.coverage": 0.05,
                     *                   "prep.prioritization": "some"
                     *                 }
                     *               },
                     *               {
                     *                 "name": "5%, prioritized",
                     *                 "changes": {
                     *                   "prep.coverage": 0.05,
                     *                   "prep.prioritization": "high"
                     *                 }
                     *               }
                     *             ]
                     *           },
                     *           "calibrate": null,
                     *           "brief": null,
                     *           "paused": false,
                     *           "nextRunAt": "2026-01-12T06:00:00.000Z",
                     *           "createdAt": "2026-01-02T15:30:00.000Z",
                     *           "history": [
                     *             {
                     *               "dueAt": "2026-01-05T06:00:00.000Z",
                     *               "status": "succeeded",
                     *               "calibrationId": null,
                     *               "runId": "3f2a9c41d7e85b60a1c4e9f0d2b7a865",
                     *               "changed": false,
                     *               "differences": [],
                     *               "error": null
                     *             }
                     *           ]
                     *         }
                     *       ]
                     *     }
                     */
                    "application/json": {
                        schedules: components["schemas"]["Schedule"][];
                    };
                };
            };
            /** @description The key is missing where one is needed, or is unknown or revoked. */
            401: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Unauthorized",
                     *       "status": 401,
                     *       "detail": "The key is missing where one is needed, or is unknown or revoked.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description A value is not valid. `errors` lists every fault. */
            422: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Unprocessable Content",
                     *       "status": 422,
                     *       "detail": "A value is not valid. `errors` lists every fault.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description An allowance is used up. `Retry-After` gives the seconds to wait. */
            429: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Too Many Requests",
                     *       "status": 429,
                     *       "detail": "An allowance is used up. `Retry-After` gives the seconds to wait.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The server failed, as when its database is down. It is safe to try again. */
            500: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Internal Server Error",
                     *       "status": 500,
                     *       "detail": "The server failed, as when its database is down. It is safe to try again.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    createSchedule: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "name": "Every Monday",
                 *       "cron": "0 6 * * 1",
                 *       "request": {
                 *         "model": "lima-prep",
                 *         "scenarios": [
                 *           {
                 *             "name": "5%, everyone alike",
                 *             "changes": {
                 *               "prep.coverage": 0.05,
                 *               "prep.prioritization": "uniform"
                 *             }
                 *           },
                 *           {
                 *             "name": "5%, partly prioritized",
                 *             "changes": {
                 *               "prep.coverage": 0.05,
                 *               "prep.prioritization": "some"
                 *             }
                 *           },
                 *           {
                 *             "name": "5%, prioritized",
                 *             "changes": {
                 *               "prep.coverage": 0.05,
                 *               "prep.prioritization": "high"
                 *             }
                 *           }
                 *         ]
                 *       }
                 *     }
                 */
                "application/json": {
                    name: string;
                    /** @description Five fields, in UTC. */
                    cron: string;
                    request: components["schemas"]["RunRequest"];
                    /** @description A calibration to run first, for `request` to run on. */
                    calibrate?: components["schemas"]["RunRequest"];
                    /** @description A brief to give a new edition. It needs the operator's key. */
                    brief?: string | null;
                    paused?: boolean;
                };
            };
        };
        responses: {
            /** @description The schedule. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "id": "schedule_77f2",
                     *       "name": "Every Monday",
                     *       "cron": "0 6 * * 1",
                     *       "request": {
                     *         "model": "lima-prep",
                     *         "scenarios": [
                     *           {
                     *             "name": "5%, everyone alike",
                     *             "changes": {
                     *               "prep.coverage": 0.05,
                     *               "prep.prioritization": "uniform"
                     *             }
                     *           },
                     *           {
                     *             "name": "5%, partly prioritized",
                     *             "changes": {
                     *               "prep.coverage": 0.05,
                     *               "prep.prioritization": "some"
                     *             }
                     *           },
                     *           {
                     *             "name": "5%, prioritized",
                     *             "changes": {
                     *               "prep.coverage": 0.05,
                     *               "prep.prioritization": "high"
                     *             }
                     *           }
                     *         ]
                     *       },
                     *       "calibrate": null,
                     *       "brief": null,
                     *       "paused": false,
                     *       "nextRunAt": "2026-01-12T06:00:00.000Z",
                     *       "createdAt": "2026-01-02T15:30:00.000Z",
                     *       "history": []
                     *     }
                     */
                    "application/json": components["schemas"]["Schedule"];
                };
            };
            /** @description The body is not valid JSON. */
            400: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Bad Request",
                     *       "status": 400,
                     *       "detail": "The body is not valid JSON.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The key is missing where one is needed, or is unknown or revoked. */
            401: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Unauthorized",
                     *       "status": 401,
                     *       "detail": "The key is missing where one is needed, or is unknown or revoked.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The caller may not do this. */
            403: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Forbidden",
                     *       "status": 403,
                     *       "detail": "The caller may not do this.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Its present state does not allow this. */
            409: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Conflict",
                     *       "status": 409,
                     *       "detail": "Its present state does not allow this.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The body is too large. */
            413: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Content Too Large",
                     *       "status": 413,
                     *       "detail": "The body is too large.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description A value is not valid. `errors` lists every fault. */
            422: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Unprocessable Content",
                     *       "status": 422,
                     *       "detail": "A value is not valid. `errors` lists every fault.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description An allowance is used up. `Retry-After` gives the seconds to wait. */
            429: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Too Many Requests",
                     *       "status": 429,
                     *       "detail": "An allowance is used up. `Retry-After` gives the seconds to wait.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The server failed, as when its database is down. It is safe to try again. */
            500: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Internal Server Error",
                     *       "status": 500,
                     *       "detail": "The server failed, as when its database is down. It is safe to try again.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    getSchedule: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The schedule, with the last 100 times that it ran. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "id": "schedule_77f2",
                     *       "name": "Every Monday",
                     *       "cron": "0 6 * * 1",
                     *       "request": {
                     *         "model": "lima-prep",
                     *         "scenarios": [
                     *           {
                     *             "name": "5%, everyone alike",
                     *             "changes": {
                     *               "prep.coverage": 0.05,
                     *               "prep.prioritization": "uniform"
                     *             }
                     *           },
                     *           {
                     *             "name": "5%, partly prioritized",
                     *             "changes": {
                     *               "prep.coverage": 0.05,
                     *               "prep.prioritization": "some"
                     *             }
                     *           },
                     *           {
                     *             "name": "5%, prioritized",
                     *             "changes": {
                     *               "prep.coverage": 0.05,
                     *               "prep.prioritization": "high"
                     *             }
                     *           }
                     *         ]
                     *       },
                     *       "calibrate": null,
                     *       "brief": null,
                     *       "paused": false,
                     *       "nextRunAt": "2026-01-12T06:00:00.000Z",
                     *       "createdAt": "2026-01-02T15:30:00.000Z",
                     *       "history": [
                     *         {
                     *           "dueAt": "2026-01-05T06:00:00.000Z",
                     *           "status": "succeeded",
                     *           "calibrationId": null,
                     *           "runId": "3f2a9c41d7e85b60a1c4e9f0d2b7a865",
                     *           "changed": false,
                     *           "differences": [],
                     *           "error": null
                     *         }
                     *       ]
                     *     }
                     */
                    "application/json": components["schemas"]["Schedule"];
                };
            };
            /** @description The key is missing where one is needed, or is unknown or revoked. */
            401: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Unauthorized",
                     *       "status": 401,
                     *       "detail": "The key is missing where one is needed, or is unknown or revoked.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description It does not exist, or is private to another key. */
            404: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Not Found",
                     *       "status": 404,
                     *       "detail": "It does not exist, or is private to another key.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description A value is not valid. `errors` lists every fault. */
            422: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Unprocessable Content",
                     *       "status": 422,
                     *       "detail": "A value is not valid. `errors` lists every fault.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description An allowance is used up. `Retry-After` gives the seconds to wait. */
            429: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Too Many Requests",
                     *       "status": 429,
                     *       "detail": "An allowance is used up. `Retry-After` gives the seconds to wait.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The server failed, as when its database is down. It is safe to try again. */
            500: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Internal Server Error",
                     *       "status": 500,
                     *       "detail": "The server failed, as when its database is down. It is safe to try again.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    deleteSchedule: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description It is gone, with its history. Its runs and editions stay. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description The key is missing where one is needed, or is unknown or revoked. */
            401: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Unauthorized",
                     *       "status": 401,
                     *       "detail": "The key is missing where one is needed, or is unknown or revoked.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description It does not exist, or is private to another key. */
            404: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Not Found",
                     *       "status": 404,
                     *       "detail": "It does not exist, or is private to another key.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description A value is not valid. `errors` lists every fault. */
            422: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Unprocessable Content",
                     *       "status": 422,
                     *       "detail": "A value is not valid. `errors` lists every fault.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description An allowance is used up. `Retry-After` gives the seconds to wait. */
            429: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Too Many Requests",
                     *       "status": 429,
                     *       "detail": "An allowance is used up. `Retry-After` gives the seconds to wait.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The server failed, as when its database is down. It is safe to try again. */
            500: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Internal Server Error",
                     *       "status": 500,
                     *       "detail": "The server failed, as when its database is down. It is safe to try again.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    changeSchedule: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                /**
                 * @example {
                 *       "paused": true
                 *     }
                 */
                "application/json": {
                    name?: string;
                    /** @description Five fields, in UTC. */
                    cron?: string;
                    request?: components["schemas"]["RunRequest"];
                    /** @description A calibration to run first, for `request` to run on. */
                    calibrate?: components["schemas"]["RunRequest"];
                    /** @description A brief to give a new edition. It needs the operator's key. */
                    brief?: string | null;
                    paused?: boolean;
                };
            };
        };
        responses: {
            /** @description The schedule. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "id": "schedule_77f2",
                     *       "name": "Every Monday",
                     *       "cron": "0 6 * * 1",
                     *       "request": {
                     *         "model": "lima-prep",
                     *         "scenarios": [
                     *           {
                     *             "name": "5%, everyone alike",
                     *             "changes": {
                     *               "prep.coverage": 0.05,
                     *               "prep.prioritization": "uniform"
                     *             }
                     *           },
                     *           {
                     *             "name": "5%, partly prioritized",
                     *             "changes": {
                     *               "prep.coverage": 0.05,
                     *               "prep.prioritization": "some"
                     *             }
                     *           },
                     *           {
                     *             "name": "5%, prioritized",
                     *             "changes": {
                     *               "prep.coverage": 0.05,
                     *               "prep.prioritization": "high"
                     *             }
                     *           }
                     *         ]
                     *       },
                     *       "calibrate": null,
                     *       "brief": null,
                     *       "paused": true,
                     *       "nextRunAt": null,
                     *       "createdAt": "2026-01-02T15:30:00.000Z",
                     *       "history": [
                     *         {
                     *           "dueAt": "2026-01-05T06:00:00.000Z",
                     *           "status": "succeeded",
                     *           "calibrationId": null,
                     *           "runId": "3f2a9c41d7e85b60a1c4e9f0d2b7a865",
                     *           "changed": false,
                     *           "differences": [],
                     *           "error": null
                     *         }
                     *       ]
                     *     }
                     */
                    "application/json": components["schemas"]["Schedule"];
                };
            };
            /** @description The body is not valid JSON. */
            400: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Bad Request",
                     *       "status": 400,
                     *       "detail": "The body is not valid JSON.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The key is missing where one is needed, or is unknown or revoked. */
            401: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Unauthorized",
                     *       "status": 401,
                     *       "detail": "The key is missing where one is needed, or is unknown or revoked.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The caller may not do this. */
            403: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Forbidden",
                     *       "status": 403,
                     *       "detail": "The caller may not do this.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description It does not exist, or is private to another key. */
            404: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Not Found",
                     *       "status": 404,
                     *       "detail": "It does not exist, or is private to another key.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The body is too large. */
            413: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Content Too Large",
                     *       "status": 413,
                     *       "detail": "The body is too large.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description A value is not valid. `errors` lists every fault. */
            422: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Unprocessable Content",
                     *       "status": 422,
                     *       "detail": "A value is not valid. `errors` lists every fault.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description An allowance is used up. `Retry-After` gives the seconds to wait. */
            429: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Too Many Requests",
                     *       "status": 429,
                     *       "detail": "An allowance is used up. `Retry-After` gives the seconds to wait.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The server failed, as when its database is down. It is safe to try again. */
            500: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Internal Server Error",
                     *       "status": 500,
                     *       "detail": "The server failed, as when its database is down. It is safe to try again.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    triggerSchedule: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description It has run: the new entry of its history. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "dueAt": "2026-01-05T06:00:00.000Z",
                     *       "status": "succeeded",
                     *       "calibrationId": null,
                     *       "runId": "3f2a9c41d7e85b60a1c4e9f0d2b7a865",
                     *       "changed": false,
                     *       "differences": [],
                     *       "error": null
                     *     }
                     */
                    "application/json": components["schemas"]["Occurrence"];
                };
            };
            /** @description It is running. */
            202: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "dueAt": "2026-01-05T06:00:00.000Z",
                     *       "status": "running",
                     *       "calibrationId": null,
                     *       "runId": "3f2a9c41d7e85b60a1c4e9f0d2b7a865",
                     *       "changed": null,
                     *       "differences": [],
                     *       "error": null
                     *     }
                     */
                    "application/json": components["schemas"]["Occurrence"];
                };
            };
            /** @description The key is missing where one is needed, or is unknown or revoked. */
            401: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Unauthorized",
                     *       "status": 401,
                     *       "detail": "The key is missing where one is needed, or is unknown or revoked.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description It does not exist, or is private to another key. */
            404: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Not Found",
                     *       "status": 404,
                     *       "detail": "It does not exist, or is private to another key.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description A value is not valid. `errors` lists every fault. */
            422: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Unprocessable Content",
                     *       "status": 422,
                     *       "detail": "A value is not valid. `errors` lists every fault.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description An allowance is used up. `Retry-After` gives the seconds to wait. */
            429: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Too Many Requests",
                     *       "status": 429,
                     *       "detail": "An allowance is used up. `Retry-After` gives the seconds to wait.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The server failed, as when its database is down. It is safe to try again. */
            500: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Internal Server Error",
                     *       "status": 500,
                     *       "detail": "The server failed, as when its database is down. It is safe to try again.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    listWebhooks: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The webhooks. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "webhooks": [
                     *         {
                     *           "id": "webhook_8b0e",
                     *           "url": "https://example.org/averted",
                     *           "createdAt": "2026-01-05T06:00:00.000Z",
                     *           "disabledAt": null,
                     *           "deliveries": []
                     *         }
                     *       ]
                     *     }
                     */
                    "application/json": {
                        webhooks: components["schemas"]["Webhook"][];
                    };
                };
            };
            /** @description The key is missing where one is needed, or is unknown or revoked. */
            401: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Unauthorized",
                     *       "status": 401,
                     *       "detail": "The key is missing where one is needed, or is unknown or revoked.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description A value is not valid. `errors` lists every fault. */
            422: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Unprocessable Content",
                     *       "status": 422,
                     *       "detail": "A value is not valid. `errors` lists every fault.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description An allowance is used up. `Retry-After` gives the seconds to wait. */
            429: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Too Many Requests",
                     *       "status": 429,
                     *       "detail": "An allowance is used up. `Retry-After` gives the seconds to wait.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The server failed, as when its database is down. It is safe to try again. */
            500: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Internal Server Error",
                     *       "status": 500,
                     *       "detail": "The server failed, as when its database is down. It is safe to try again.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    createWebhook: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "url": "https://example.org/averted"
                 *     }
                 */
                "application/json": {
                    /** @description HTTPS, with a public host name. */
                    url: string;
                };
            };
        };
        responses: {
            /** @description The webhook, with its secret. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "id": "webhook_8b0e",
                     *       "url": "https://example.org/averted",
                     *       "createdAt": "2026-01-05T06:00:00.000Z",
                     *       "secret": "whsec_…"
                     *     }
                     */
                    "application/json": components["schemas"]["NewWebhook"];
                };
            };
            /** @description The body is not valid JSON. */
            400: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Bad Request",
                     *       "status": 400,
                     *       "detail": "The body is not valid JSON.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The key is missing where one is needed, or is unknown or revoked. */
            401: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Unauthorized",
                     *       "status": 401,
                     *       "detail": "The key is missing where one is needed, or is unknown or revoked.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Its present state does not allow this. */
            409: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Conflict",
                     *       "status": 409,
                     *       "detail": "Its present state does not allow this.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The body is too large. */
            413: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Content Too Large",
                     *       "status": 413,
                     *       "detail": "The body is too large.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description A value is not valid. `errors` lists every fault. */
            422: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Unprocessable Content",
                     *       "status": 422,
                     *       "detail": "A value is not valid. `errors` lists every fault.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description An allowance is used up. `Retry-After` gives the seconds to wait. */
            429: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Too Many Requests",
                     *       "status": 429,
                     *       "detail": "An allowance is used up. `Retry-After` gives the seconds to wait.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The server failed, as when its database is down. It is safe to try again. */
            500: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Internal Server Error",
                     *       "status": 500,
                     *       "detail": "The server failed, as when its database is down. It is safe to try again.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    deleteWebhook: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description It is gone, with its deliveries. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description The key is missing where one is needed, or is unknown or revoked. */
            401: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Unauthorized",
                     *       "status": 401,
                     *       "detail": "The key is missing where one is needed, or is unknown or revoked.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description It does not exist, or is private to another key. */
            404: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Not Found",
                     *       "status": 404,
                     *       "detail": "It does not exist, or is private to another key.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description A value is not valid. `errors` lists every fault. */
            422: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Unprocessable Content",
                     *       "status": 422,
                     *       "detail": "A value is not valid. `errors` lists every fault.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description An allowance is used up. `Retry-After` gives the seconds to wait. */
            429: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Too Many Requests",
                     *       "status": 429,
                     *       "detail": "An allowance is used up. `Retry-After` gives the seconds to wait.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The server failed, as when its database is down. It is safe to try again. */
            500: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Internal Server Error",
                     *       "status": 500,
                     *       "detail": "The server failed, as when its database is down. It is safe to try again.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    listKeys: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The keys, oldest first. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "keys": [
                     *         {
                     *           "id": "key_5d1c",
                     *           "name": "Health department",
                     *           "dailySeconds": 14400,
                     *           "megabytes": 500,
                     *           "createdAt": "2026-01-05T06:00:00.000Z",
                     *           "revokedAt": null
                     *         }
                     *       ]
                     *     }
                     */
                    "application/json": {
                        keys: components["schemas"]["Key"][];
                    };
                };
            };
            /** @description The key is missing where one is needed, or is unknown or revoked. */
            401: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Unauthorized",
                     *       "status": 401,
                     *       "detail": "The key is missing where one is needed, or is unknown or revoked.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The caller may not do this. */
            403: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Forbidden",
                     *       "status": 403,
                     *       "detail": "The caller may not do this.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description A value is not valid. `errors` lists every fault. */
            422: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Unprocessable Content",
                     *       "status": 422,
                     *       "detail": "A value is not valid. `errors` lists every fault.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description An allowance is used up. `Retry-After` gives the seconds to wait. */
            429: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Too Many Requests",
                     *       "status": 429,
                     *       "detail": "An allowance is used up. `Retry-After` gives the seconds to wait.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The server failed, as when its database is down. It is safe to try again. */
            500: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Internal Server Error",
                     *       "status": 500,
                     *       "detail": "The server failed, as when its database is down. It is safe to try again.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    createKey: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "name": "Health department"
                 *     }
                 */
                "application/json": {
                    name: string;
                    /** @description Its quota of CPU; by default the server's. */
                    dailySeconds?: number;
                    /** @description How much it may store; by default the server's setting. */
                    megabytes?: number;
                };
            };
        };
        responses: {
            /** @description The key, with its secret. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "id": "key_5d1c",
                     *       "name": "Health department",
                     *       "dailySeconds": 14400,
                     *       "megabytes": 500,
                     *       "createdAt": "2026-01-05T06:00:00.000Z",
                     *       "revokedAt": null,
                     *       "secret": "averted_…"
                     *     }
                     */
                    "application/json": components["schemas"]["NewKey"];
                };
            };
            /** @description The body is not valid JSON. */
            400: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Bad Request",
                     *       "status": 400,
                     *       "detail": "The body is not valid JSON.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The key is missing where one is needed, or is unknown or revoked. */
            401: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Unauthorized",
                     *       "status": 401,
                     *       "detail": "The key is missing where one is needed, or is unknown or revoked.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The caller may not do this. */
            403: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Forbidden",
                     *       "status": 403,
                     *       "detail": "The caller may not do this.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The body is too large. */
            413: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Content Too Large",
                     *       "status": 413,
                     *       "detail": "The body is too large.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description A value is not valid. `errors` lists every fault. */
            422: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Unprocessable Content",
                     *       "status": 422,
                     *       "detail": "A value is not valid. `errors` lists every fault.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description An allowance is used up. `Retry-After` gives the seconds to wait. */
            429: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Too Many Requests",
                     *       "status": 429,
                     *       "detail": "An allowance is used up. `Retry-After` gives the seconds to wait.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The server failed, as when its database is down. It is safe to try again. */
            500: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Internal Server Error",
                     *       "status": 500,
                     *       "detail": "The server failed, as when its database is down. It is safe to try again.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    revokeKey: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description It no longer works. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description The key is missing where one is needed, or is unknown or revoked. */
            401: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Unauthorized",
                     *       "status": 401,
                     *       "detail": "The key is missing where one is needed, or is unknown or revoked.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The caller may not do this. */
            403: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Forbidden",
                     *       "status": 403,
                     *       "detail": "The caller may not do this.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description It does not exist, or is private to another key. */
            404: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Not Found",
                     *       "status": 404,
                     *       "detail": "It does not exist, or is private to another key.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description A value is not valid. `errors` lists every fault. */
            422: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Unprocessable Content",
                     *       "status": 422,
                     *       "detail": "A value is not valid. `errors` lists every fault.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description An allowance is used up. `Retry-After` gives the seconds to wait. */
            429: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Too Many Requests",
                     *       "status": 429,
                     *       "detail": "An allowance is used up. `Retry-After` gives the seconds to wait.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The server failed, as when its database is down. It is safe to try again. */
            500: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Internal Server Error",
                     *       "status": 500,
                     *       "detail": "The server failed, as when its database is down. It is safe to try again.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    changeKey: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                /**
                 * @example {
                 *       "megabytes": 2000
                 *     }
                 */
                "application/json": {
                    name?: string;
                    /** @description Its quota of CPU; by default the server's. */
                    dailySeconds?: number;
                    /** @description How much it may store; by default the server's setting. */
                    megabytes?: number;
                };
            };
        };
        responses: {
            /** @description The key. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "id": "key_5d1c",
                     *       "name": "Health department",
                     *       "dailySeconds": 14400,
                     *       "megabytes": 2000,
                     *       "createdAt": "2026-01-05T06:00:00.000Z",
                     *       "revokedAt": null
                     *     }
                     */
                    "application/json": components["schemas"]["Key"];
                };
            };
            /** @description The body is not valid JSON. */
            400: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Bad Request",
                     *       "status": 400,
                     *       "detail": "The body is not valid JSON.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The key is missing where one is needed, or is unknown or revoked. */
            401: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Unauthorized",
                     *       "status": 401,
                     *       "detail": "The key is missing where one is needed, or is unknown or revoked.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The caller may not do this. */
            403: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Forbidden",
                     *       "status": 403,
                     *       "detail": "The caller may not do this.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description It does not exist, or is private to another key. */
            404: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Not Found",
                     *       "status": 404,
                     *       "detail": "It does not exist, or is private to another key.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The body is too large. */
            413: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Content Too Large",
                     *       "status": 413,
                     *       "detail": "The body is too large.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description A value is not valid. `errors` lists every fault. */
            422: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Unprocessable Content",
                     *       "status": 422,
                     *       "detail": "A value is not valid. `errors` lists every fault.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description An allowance is used up. `Retry-After` gives the seconds to wait. */
            429: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Too Many Requests",
                     *       "status": 429,
                     *       "detail": "An allowance is used up. `Retry-After` gives the seconds to wait.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The server failed, as when its database is down. It is safe to try again. */
            500: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Internal Server Error",
                     *       "status": 500,
                     *       "detail": "The server failed, as when its database is down. It is safe to try again.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    purgeKey: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description It is gone, or for over 10,000 runs will be within minutes. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description The key is missing where one is needed, or is unknown or revoked. */
            401: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Unauthorized",
                     *       "status": 401,
                     *       "detail": "The key is missing where one is needed, or is unknown or revoked.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The caller may not do this. */
            403: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Forbidden",
                     *       "status": 403,
                     *       "detail": "The caller may not do this.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description It does not exist, or is private to another key. */
            404: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Not Found",
                     *       "status": 404,
                     *       "detail": "It does not exist, or is private to another key.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Its present state does not allow this. */
            409: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Conflict",
                     *       "status": 409,
                     *       "detail": "Its present state does not allow this.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description A value is not valid. `errors` lists every fault. */
            422: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Unprocessable Content",
                     *       "status": 422,
                     *       "detail": "A value is not valid. `errors` lists every fault.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description An allowance is used up. `Retry-After` gives the seconds to wait. */
            429: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Too Many Requests",
                     *       "status": 429,
                     *       "detail": "An allowance is used up. `Retry-After` gives the seconds to wait.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The server failed, as when its database is down. It is safe to try again. */
            500: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Internal Server Error",
                     *       "status": 500,
                     *       "detail": "The server failed, as when its database is down. It is safe to try again.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    getUsage: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Today's work, and what is stored. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "day": "2026-01-05",
                     *       "accounts": [
                     *         {
                     *           "id": "key_5d1c",
                     *           "dailySeconds": 14400,
                     *           "usedSeconds": 61.5,
                     *           "megabytes": 500,
                     *           "usedMegabytes": 2.4
                     *         }
                     *       ]
                     *     }
                     */
                    "application/json": components["schemas"]["Usage"];
                };
            };
            /** @description The key is missing where one is needed, or is unknown or revoked. */
            401: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Unauthorized",
                     *       "status": 401,
                     *       "detail": "The key is missing where one is needed, or is unknown or revoked.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description A value is not valid. `errors` lists every fault. */
            422: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Unprocessable Content",
                     *       "status": 422,
                     *       "detail": "A value is not valid. `errors` lists every fault.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description An allowance is used up. `Retry-After` gives the seconds to wait. */
            429: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Too Many Requests",
                     *       "status": 429,
                     *       "detail": "An allowance is used up. `Retry-After` gives the seconds to wait.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The server failed, as when its database is down. It is safe to try again. */
            500: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "about:blank",
                     *       "title": "Internal Server Error",
                     *       "status": 500,
                     *       "detail": "The server failed, as when its database is down. It is safe to try again.",
                     *       "errors": []
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    receiveEvent: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "type": "run.succeeded",
                 *       "timestamp": "2026-01-05T06:00:00.000Z",
                 *       "data": {
                 *         "id": "3f2a9c41d7e85b60a1c4e9f0d2b7a865",
                 *         "status": "succeeded",
                 *         "model": "lima-prep",
                 *         "analysis": "compare",
                 *         "engineVersion": "1.1.1",
                 *         "public": false,
                 *         "progress": {
                 *           "done": 48,
                 *           "total": 128
                 *         },
                 *         "createdAt": "2026-01-05T06:00:00.000Z",
                 *         "finishedAt": null,
                 *         "expiresAt": null,
                 *         "error": null
                 *       }
                 *     }
                 */
                "application/json": components["schemas"]["WebhookEvent"];
            };
        };
        responses: {
            /** @description The webhook is disabled. */
            410: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description Delivered. */
            "2XX": {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description It is sent again later, and no sooner than `Retry-After` says. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
        };
    };
}
