apiVersion: batch/v1
kind: CronJob
metadata:
  name: cairn-nightly
spec:
  schedule: "0 2 * * *"
  concurrencyPolicy: Forbid
  startingDeadlineSeconds: 14400 # Without it, a hundred missed starts would end the schedule.
  jobTemplate:
    spec:
      backoffLimit: 0 # The script retries what is worth retrying.
      activeDeadlineSeconds: 28800 # A run that hangs is ended long before the next night's.
      template:
        spec:
          restartPolicy: Never
          securityContext: # The image's user is 185, and a new volume belongs to root.
            runAsUser: 185
            runAsGroup: 185
            fsGroup: 185
            fsGroupChangePolicy: OnRootMismatch
          containers:
            - name: build
              # An image with no tag would always be pulled, and one that was built here is in no
              # registry. For one that you have pushed, give its full name and IfNotPresent.
              image: cairn-nightly
              imagePullPolicy: Never
              env:
                - {name: SPARK_SUBMIT, value: "/opt/spark/bin/spark-submit --master local[4] --driver-memory 12g"}
                - {name: CAIRN_INPUT, value: /data/region.osm.pbf}
                - {name: CAIRN_RELEASES, value: /data/releases}
                - {name: CAIRN_WORK, value: /data/work}
              resources:
                requests: {cpu: "4", memory: 14Gi}
              volumeMounts:
                - {name: data, mountPath: /data}
          volumes:
            - name: data
              persistentVolumeClaim: {claimName: cairn-data}
